package docs.examples

import dev.hookline.Hooks.useState
import dev.hookline.kotlin.*
import dev.hookline.test.dom.DomTests.*
import kotlinx.html.button
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

val Counter = component("Counter") {
    var count by useState(0)
    html {
        button {
            onClick { count++ }
            +"Clicked $count"
        }
    }
}

class CounterKotlinTest {
    @Test
    fun `counts clicks`() {
        render(Counter).use { screen ->
            screen[byText("Clicked 0")].click()
            assertEquals("Clicked 1", screen.text())
        }
    }
}
