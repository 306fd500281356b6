package usage.harness

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useClock
import dev.hookline.Hooks.useScheduler
import dev.hookline.coroutines.useFlow
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import dev.hookline.test.Phase
import dev.hookline.test.advance
import dev.hookline.test.awaitValue
import dev.hookline.test.current
import dev.hookline.test.remaining
import dev.hookline.test.sharingTimeWith
import dev.hookline.test.timeout
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.core.test.testCoroutineScheduler
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.TestScope
import kotlinx.coroutines.test.UnconfinedTestDispatcher
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.advanceUntilIdle
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.runCurrent
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import java.util.concurrent.TimeUnit
import kotlin.time.Duration.Companion.microseconds
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

private fun useAfter(millis: Long, action: () -> Unit) = useLaunchedEffect(deps()) {
    delay(millis)
    action()
}

private fun TestScope.shared() = setup().sharingTimeWith(testScheduler)

@OptIn(ExperimentalCoroutinesApi::class, ExperimentalStdlibApi::class)
class SchedulerTimeSpec :
    FunSpec({
        test("either side moves the clock, with a render for each tick") {
            runTest {
                shared().renderHook { Fixtures.useTicks(1000) }.use { hook ->
                    advanceTimeBy(1.seconds)
                    delay(1.seconds)
                    hook.advance(2.seconds)
                    hook.history() shouldBe listOf(0, 1, 2, 3, 4)
                    currentTime shouldBe 4000
                    hook.pendingTimers().single().remaining shouldBe 1.seconds
                }
            }
        }

        test("timers of all parties fire by time, and then in the order that they were set") {
            runTest {
                val log = mutableListOf<String>()
                val first = shared().renderHook { useAfter(20) { log += "first" } }
                launch(UnconfinedTestDispatcher(testScheduler)) {
                    delay(20)
                    log += "coroutine"
                }
                val second = shared().renderHook { useAfter(20) { log += "second" } }
                val early = shared().strict().renderHook { useAfter(10) { log += "early" } }
                advanceUntilIdle()
                log shouldBe listOf("early", "first", "coroutine", "second")
                listOf(first, second, early).forEach { it.close() }
            }
        }

        test("a call on the harness runs background work, and the scheduler runs renders") {
            runTest {
                val source = MutableStateFlow(0)
                backgroundScope.launch {
                    while (true) {
                        source.value++
                        delay(100)
                    }
                }
                var rendered = 0
                shared().renderHook { useFlow(source).also { rendered = it } }.use { hook ->
                    hook.current shouldBe 1
                    hook.runUntilIdle()
                    currentTime shouldBe 0
                    advanceTimeBy(200)
                    runCurrent()
                    rendered shouldBe 3
                }
            }
        }

        test("runUntilIdle gets through the timers of an injected dispatcher") {
            runTest {
                val injected = StandardTestDispatcher(testScheduler)
                shared().renderHook {
                    usePromise(deps()) {
                        repeat(2) {
                            withContext(injected) { delay(500) }
                            delay(50)
                        }
                        "done"
                    }
                }.use { hook ->
                    hook.runUntilIdle()
                    hook.current.orElse("") shouldBe "done"
                    currentTime shouldBe 1100
                }
            }
        }

        test("a harness that opens late shows the scheduler's time") {
            runTest {
                delay(5.seconds)
                shared().renderHook {
                    useClock()
                }.use { it.current.instant().toString() shouldBe "2000-01-01T00:00:05Z" }
            }
        }

        test("timers round up to a millisecond, and parts of one add up") {
            runTest {
                var ticks = 0
                shared().renderHook { useScheduler() }.use { hook ->
                    hook.current.scheduleAtFixedRate({ ticks++ }, 250, 250, TimeUnit.MICROSECONDS)
                    hook.advance(500.microseconds)
                    ticks shouldBe 0
                    hook.advance(500.microseconds)
                    ticks shouldBe 4
                    currentTime shouldBe 1
                }
            }
        }

        test("an error while the scheduler runs is thrown by the harness") {
            runTest {
                val hook = shared().renderHook { useAfter(10) { error("late") } }
                delay(20)
                shouldThrow<IllegalStateException> { hook.close() }.message shouldBe "late"
            }
        }

        test("manual mode leaves the phases to the test") {
            runTest {
                shared().manual().renderHook { Fixtures.useTicks(10) }.use { hook ->
                    delay(100)
                    hook.step() shouldBe Phase.RENDER
                    hook.history() shouldBe emptyList()
                }
            }
        }

        test("a ticker fails a run until idle, from either side, and goes on ticking") {
            runTest {
                shared().renderHook { Fixtures.useTicks(10) }.use { hook ->
                    shouldThrow<AssertionError> { advanceUntilIdle() }.message shouldContain "a ticker, every 10 ms"
                    shouldThrow<AssertionError> { hook.runUntilIdle() }.message shouldContain "a ticker, every 10 ms"
                    val before = hook.current
                    delay(200_000)
                    hook.current shouldBe before + 20_000
                }
            }
        }

        test("a ticker on an injected dispatcher that feeds the hook fails runUntilIdle") {
            runTest {
                val source = MutableStateFlow(0)
                val ticker = launch {
                    while (true) {
                        delay(10)
                        source.value++
                    }
                }
                shared().renderHook { useFlow(source) }.use { hook ->
                    shouldThrow<AssertionError> { hook.runUntilIdle() }.message shouldContain "a coroutine on the test"
                }
                ticker.cancel()
            }
        }

        test("a ticker that is left open stops with the test") {
            val scope = TestScope()
            val hook = scope.shared().renderHook { Fixtures.useTicks(10) }
            scope.runTest { delay(25) }
            hook.current shouldBe 2
            hook.advance(10.milliseconds)
            hook.current shouldBe 4
            hook.close()
        }

        test("closing waits for a finally block on any dispatcher") {
            runTest {
                val injected = StandardTestDispatcher(testScheduler)
                shared().renderHook {
                    useLaunchedEffect(deps()) {
                        try {
                            awaitCancellation()
                        } finally {
                            withContext(NonCancellable) {
                                delay(100)
                                withContext(Dispatchers.IO) {}
                                withContext(injected) { delay(200) }
                            }
                        }
                    }
                }.close()
                currentTime shouldBe 300
            }
        }

        test("awaitValue keeps time still") {
            runTest {
                val injected = StandardTestDispatcher(testScheduler)
                shared().renderHook {
                    Fixtures.useTicks(10)
                    usePromise(deps()) { withContext(injected) { withContext(Dispatchers.IO) { "real" } } }
                }.use { hook ->
                    hook.awaitValue { !it.isPending }.orElse("") shouldBe "real"
                    currentTime shouldBe 0
                }
            }
        }

        test("advanceUntilValue gets through a background back-off without firing its time-outs") {
            runTest {
                val cached = backgroundScope.async {
                    repeat(3) {
                        withTimeout(50) { withContext(Dispatchers.IO) { (1..100_000).map(Int::toString) } }
                        delay(10.minutes)
                    }
                    "done"
                }
                shared().timeout(30.seconds).renderHook { usePromise(deps()) { cached.await() } }.use { hook ->
                    hook.advanceUntilValue { !it.isPending }.orElse("") shouldBe "done"
                    currentTime shouldBe 30.minutes.inWholeMilliseconds
                }
            }
        }

        test("Kotest's test scope shares its clock too").config(coroutineTestScope = true) {
            setup().sharingTimeWith(testCoroutineScheduler).renderHook { Fixtures.useTicks(1000) }.use { hook ->
                delay(3.seconds)
                hook.current shouldBe 3
            }
        }
    })
