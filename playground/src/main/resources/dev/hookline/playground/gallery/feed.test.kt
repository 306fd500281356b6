import dev.hookline.test.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.*
import kotlin.time.Duration.Companion.seconds

class SnippetTest : StringSpec({
    "more loads only when the last article comes into view" {
        render(CatchFeed).use { screen ->
            screen.advance(1.seconds)
            screen[byRole(Role.ARTICLE, name = "Catch 7")].scrollIntoView()
            screen[byRole(Role.FEED)] should haveAttribute("aria-busy", "false")

            screen[byRole(Role.ARTICLE, name = "Catch 8")].scrollIntoView()
            screen[byRole(Role.FEED)] should haveAttribute("aria-busy", "true")
            screen.advance(1.seconds)
            screen.getAll(byRole(Role.ARTICLE)).size shouldBe 16
        }
    }
})
