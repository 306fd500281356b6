package docs.examples

import dev.hookline.Hooks.useState
import dev.hookline.kotlin.*
import dev.hookline.playground.islands.*
import io.ktor.http.ContentType
import io.ktor.server.application.*
import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import io.ktor.server.response.respondText
import io.ktor.server.routing.*
import kotlinx.html.button

val Likes = component("Likes") {
    var likes by useState(0)
    html {
        button {
            onClick { likes++ }
            +"Likes: $likes"
        }
    }
}

fun Application.shop() {
    install(Islands) { maxConnections = 200 }
    routing {
        get("/") {
            val likes = call.island(Likes)
            call.respondText("<!doctype html>${call.islandsScript()}<h1>Shop</h1>$likes", ContentType.Text.Html)
        }
    }
}

fun main() {
    embeddedServer(CIO, port = 8080, module = Application::shop).start(wait = true)
}
