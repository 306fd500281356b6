import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should

class SnippetTest : StringSpec({
    "the derived values follow the slider" {
        render(THERMOMETER).use { screen ->
            screen[byLabel("Water")].pick("25")
            screen[byRole(Role.HEADING)] should haveText("25 °C is 77 °F")
            screen[byRole(Role.STATUS)] should haveText("Stay home")
        }
    }
})
