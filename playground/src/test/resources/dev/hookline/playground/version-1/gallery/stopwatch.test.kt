import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import java.time.Duration

class SnippetTest : StringSpec({
    "it counts only while it runs" {
        render(STOPWATCH).use { screen ->
            screen[byRole(Role.BUTTON).named("Start")].click()
            screen.advance(Duration.ofSeconds(65))
            screen[byRole(Role.BUTTON).named("Halt")].click()
            screen.advance(Duration.ofHours(1))
            screen[byRole(Role.TIMER)] should haveText("1:05")
        }
    }
})
