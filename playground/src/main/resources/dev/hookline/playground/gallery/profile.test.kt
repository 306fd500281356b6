import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import java.time.Duration

class SnippetTest : StringSpec({
    "the fallback shows until the angler has loaded" {
        render(CLUB).use { screen ->
            screen[byText("Loading")] should beVisible()
            screen[byRole(Role.BUTTON)].click()
            screen.advance(Duration.ofMillis(800))
            screen[byRole(Role.HEADING)] should haveText("Grace")
        }
    }
})
