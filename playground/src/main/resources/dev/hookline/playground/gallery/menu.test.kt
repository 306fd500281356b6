import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.*

class SnippetTest : StringSpec({
    "the keys choose an action, and the focus returns to the button" {
        render(ActionsMenu).use { screen ->
            val button = screen[byRole(Role.BUTTON, name = "Actions")]
            button.press("ArrowUp")
            screen.focused should haveText("Archive")

            screen.press("s")
            screen.press("Enter")
            screen[byRole(Role.STATUS)] should haveText("You chose Share")
            button should (beFocused() and haveAttribute("aria-expanded", "false"))
        }
    }

    "a letter leads to the next item that starts with it" {
        itemAfter("d", 1) shouldBe 3
        itemAfter("d", 3) shouldBe 1
        itemAfter("x", 0) shouldBe null
    }
})
