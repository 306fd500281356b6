package docs.start.kt

import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Test

class BasketTest {
    @Test
    fun `the hook stops at the maximum`() {
        renderHook { useQuantity(2) }.use { hook ->
            repeat(2) { hook.current().add() }
            assertEquals(2, hook.current().value)
        }
    }

    @Test
    fun `the basket takes three lamps at most`() {
        render(Basket).use { screen ->
            val add = screen[byRole(Role.BUTTON).named("Add one")]
            repeat(2) { add.click() }
            assertEquals("Lamps: 3", screen[byRole(Role.PARAGRAPH)].text())
            assertFalse(add.isEnabled)
        }
    }
}
