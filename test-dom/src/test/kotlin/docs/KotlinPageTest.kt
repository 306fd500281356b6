package docs

import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.kotlin.*
import dev.hookline.test.advance
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import kotlinx.coroutines.delay
import kotlinx.html.button
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import kotlin.time.Duration.Companion.seconds

val SaveButton = component("SaveButton") { save: suspend () -> Unit ->
    var saving by useState(false)
    val scope = useCoroutineScope()
    html {
        button {
            disabled = saving
            onClick(
                scope.handler {
                    saving = true
                    save()
                    saving = false
                },
            )
            +"Save"
        }
    }
}

class KotlinPageTest {
    @Test
    fun `the button is disabled while it saves`() {
        render(SaveButton { delay(1.seconds) }).use { screen ->
            val button = screen[byRole(Role.BUTTON)]
            button.click()
            assertFalse(button.isEnabled)
            screen.advance(1.seconds)
            assertTrue(button.isEnabled)
        }
    }
}
