import dev.hookline.test.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import kotlin.time.Duration.Companion.milliseconds

class SnippetTest : StringSpec({
    "the fallback shows until the angler has loaded" {
        render(Club).use { screen ->
            screen[byText("Loading")] should beVisible()
            screen[byRole(Role.BUTTON)].click()
            screen.advance(800.milliseconds)
            screen[byRole(Role.HEADING)] should haveText("Grace")
        }
    }
})
