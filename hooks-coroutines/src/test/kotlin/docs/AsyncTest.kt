package docs

import app.cash.turbine.test
import dev.hookline.coroutines.hookFlow
import dev.hookline.coroutines.launchHook
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.cancel
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.test.TestScope
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.runCurrent
import kotlinx.coroutines.test.runTest
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import usage.useSeconds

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

    @AfterEach
    fun stop() {
        scope.cancel()
        scope.runCurrent()
    }
}
