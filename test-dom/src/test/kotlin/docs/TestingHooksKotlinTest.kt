package docs

import dev.hookline.Hooks.deps
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.element.Component
import dev.hookline.html.Html.p
import dev.hookline.kotlin.valueOrNull
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import dev.hookline.test.advance
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.expectError
import dev.hookline.test.sharingTimeWith
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.delay
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.util.concurrent.atomic.AtomicInteger
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

@OptIn(ExperimentalCoroutinesApi::class)
class TestingHooksKotlinTest {
    private class Repository {
        suspend fun load(): String {
            delay(3.seconds)
            return "Ada"
        }
    }

    private class Server {
        private val calls = AtomicInteger()

        fun isUp() = calls.incrementAndGet() > 3
    }

    private val repository = Repository()
    private val server = Server()

    @Test
    fun `one clock with runTest`() = runTest {
        setup().sharingTimeWith(testScheduler).renderHook { usePromise(deps()) { repository.load() } }.use { hook ->
            advanceTimeBy(1.seconds)
            hook.advance(2.seconds)
            assertEquals("Ada", hook.current().valueOrNull)
        }
    }

    @Test
    fun `real threads and timers together`() {
        renderHook {
            usePromise(deps()) {
                while (!withTimeout(5.seconds) { withContext(Dispatchers.IO) { server.isUp() } }) delay(1.minutes)
                "up"
            }
        }.use { hook ->
            assertEquals("up", hook.advanceUntilValue { !it.isPending }.valueOrNull)
        }
    }

    @Test
    fun `a screen shares the clock, waits for an element and gives its error`() = runTest {
        val name = Component.named("user-name").render {
            useLaunchedEffect(deps()) {
                delay(5.seconds)
                error("expired")
            }
            p(
                usePromise(deps()) {
                    withContext(Dispatchers.IO) { server.isUp() }.let { repository.load() }
                }.orElse("?"),
            )
        }
        render(setup().sharingTimeWith(testScheduler), name).use { screen ->
            assertEquals("Ada", screen.advanceUntilFound(byText("Ada")).text())
            assertEquals(3000, currentTime)
            delay(2.seconds)
            assertEquals("expired", screen.expectError<IllegalStateException>().message)
        }
    }
}
