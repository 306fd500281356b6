package docs

import dev.hookline.html.Html.p
import dev.hookline.playground.islands.Activation
import dev.hookline.playground.islands.Islands
import dev.hookline.playground.islands.island
import dev.hookline.playground.islands.islandsScript
import io.ktor.http.ContentType
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import io.ktor.server.response.respondText
import io.ktor.server.routing.get
import io.ktor.server.routing.routing
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.net.URI

private val CART = p("2 items")
private val REVIEWS = p("Good tea")

fun Application.shop() {
    install(Islands) { maxConnections = 200 }
    routing {
        get("/") {
            val cart = call.island(CART)
            val reviews = call.island(REVIEWS, Activation.VISIBLE)
            call.respondText("<!doctype html>${call.islandsScript()}<h1>Shop</h1>$cart$reviews", ContentType.Text.Html)
        }
    }
}

class IslandsTest {
    @Test
    fun `the page has its script and the markup of both islands`() {
        val server = embeddedServer(CIO, port = 0, host = "127.0.0.1", module = Application::shop).start()
        try {
            val port = runBlocking { server.engine.resolvedConnectors() }.single().port
            assertThat(URI("http://127.0.0.1:$port/").toURL().readText().lowercase())
                .containsSubsequence("/_hookline/", "<h1>shop</h1>", "<p>2 items</p>", "visible", "<p>good tea</p>")
        } finally {
            server.stop(gracePeriodMillis = 0)
        }
    }
}
