package docs.examples

import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import dev.hookline.test.dom.ktor.site
import io.kotest.matchers.should
import io.ktor.http.ContentType
import io.ktor.server.application.*
import io.ktor.server.request.receiveParameters
import io.ktor.server.response.respondText
import io.ktor.server.routing.*
import io.ktor.server.testing.testApplication
import org.junit.jupiter.api.Test

class BooksTest {
    @Test
    fun `a book is added`() = testApplication {
        routing {
            get("/new") {
                val form = "<form method=post action=/books><label>Title <input name=title></label></form>"
                call.respondText(form, ContentType.Text.Html)
            }
            post("/books") { call.respondText("Added ${call.receiveParameters()["title"]}", ContentType.Text.Html) }
        }

        visit(site(), "/new").use { screen ->
            screen[byLabel("Title")].type("Émile\n")
            screen should havePath("/books")
            screen should haveText("Added Émile")
        }
    }
}
