package docs

import app.cash.turbine.test
import dev.hookline.Hooks.createContext
import dev.hookline.Hooks.useClock
import dev.hookline.Hooks.useContext
import dev.hookline.coroutines.hookFlow
import dev.hookline.coroutines.launchHook
import dev.hookline.coroutines.provides
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.cancel
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.test.TestScope
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.runCurrent
import kotlinx.coroutines.test.runTest
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import usage.useSeconds
import java.time.Clock
import java.time.Instant
import java.time.ZoneOffset

private val THEME = createContext("light")

@OptIn(ExperimentalCoroutinesApi::class)
class AsyncTest {
    private val scope = TestScope()

    @Test
    fun ticks() = runTest {
        hookFlow { useSeconds() }.test {
            // Turbine
            assertEquals(0, awaitItem())
            assertEquals(1, awaitItem())
            assertEquals(1000, currentTime)
        }
    }

    val seconds: StateFlow<Int> = scope.launchHook { useSeconds() }

    @Test
    fun `a launched hook has its first value at once, and follows the time of its scope`() {
        assertEquals(0, seconds.value)
        scope.advanceTimeBy(2500)
        assertEquals(2, seconds.value)
    }

    val themes: Flow<String> = hookFlow(THEME provides "dark") { useContext(THEME) }
    val theme: StateFlow<String> = scope.launchHook(THEME provides "dark") { useContext(THEME) }

    @Test
    fun `context values reach the first render`() = runTest {
        assertEquals("dark", themes.first())
        assertEquals("dark", theme.value)
    }

    @Test
    fun `context values go with an initial value and a clock, and are never taken for either`() {
        val clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)
        val twice = scope.launchHook(THEME provides "dark", THEME provides "blue") { useContext(THEME) }
        val untyped = scope.launchHook<Any>(THEME provides "dark") { useContext(THEME) }
        val late = scope.launchHook("none", THEME provides "dark", clock = clock) {
            useContext(THEME) +
                useClock().millis()
        }
        val plain = scope.launchHook("none", clock) { useContext(THEME) }
        assertEquals(listOf("blue", "dark", "none", "none"), listOf(twice, untyped, late, plain).map { it.value })
        scope.runCurrent()
        assertEquals(listOf("dark0", "light"), listOf(late.value, plain.value))
    }

    @AfterEach
    fun stop() {
        scope.cancel()
        scope.runCurrent()
    }
}
