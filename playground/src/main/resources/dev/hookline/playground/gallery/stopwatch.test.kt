import dev.hookline.test.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.seconds

class SnippetTest : StringSpec({
    "it counts only while it runs" {
        render(Stopwatch).use { screen ->
            screen[byRole(Role.BUTTON, name = "Start")].click()
            screen.advance(65.seconds)
            screen[byRole(Role.BUTTON, name = "Halt")].click()
            screen.advance(1.hours)
            screen[byRole(Role.TIMER)] should haveText("1:05")
        }
    }
})
