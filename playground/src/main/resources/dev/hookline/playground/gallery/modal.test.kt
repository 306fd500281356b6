import dev.hookline.test.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.*
import kotlin.time.Duration.Companion.seconds

class SnippetTest : StringSpec({
    "an invitation closes the dialog, and its toast stays while the pointer is on it" {
        render(Club).use { screen ->
            screen[byRole(Role.BUTTON, name = "Invite")].click()
            screen.type("Ada\n")
            screen.queryOrNull(byRole(Role.DIALOG)) shouldBe null
            screen.focused should haveText("Invite")

            val toast = screen[byText("Invited Ada")]
            toast.hover()
            screen.advance(60.seconds)
            toast should beVisible()

            toast.unhover()
            screen.advance(6.seconds)
            toast shouldNot beInTheDocument()
        }
    }

    "a blank name is not sent" {
        render(Club).use { screen ->
            screen[byRole(Role.BUTTON, name = "Invite")].click()
            screen.type(" \n")
            screen[byRole(Role.DIALOG)] should beVisible()
        }
    }
})
