package usage

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useClock
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.launchHook
import dev.hookline.coroutines.useAsync
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.Job
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.plus
import kotlinx.coroutines.test.advanceTimeBy
import kotlinx.coroutines.test.runCurrent
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import java.time.Clock
import java.time.Instant
import java.time.ZoneOffset
import java.util.concurrent.Executors

@OptIn(ExperimentalCoroutinesApi::class)
class LaunchHookSpec :
    FunSpec({
        test("has a value at once, and follows the scope's virtual time") {
            runTest {
                val seconds = backgroundScope.launchHook { useSeconds() }
                seconds.value shouldBe 0
                advanceTimeBy(999)
                runCurrent()
                seconds.value shouldBe 0
                advanceTimeBy(1)
                runCurrent()
                seconds.value shouldBe 1
            }
        }

        test("runs effects and later renders on the scope's dispatcher") {
            Executors.newSingleThreadExecutor().asCoroutineDispatcher().use { dispatcher ->
                val thread = withContext(dispatcher) { Thread.currentThread() }
                val job = Job()
                val threads =
                    CoroutineScope(job + dispatcher).launchHook {
                        var effectThread by useState<Thread?>(null)
                        useEffect(deps()) { effectThread = Thread.currentThread() }
                        effectThread to Thread.currentThread()
                    }
                threads.first { it.first != null } shouldBe (thread to thread)
                job.cancelAndJoin()
            }
        }

        test("ends with its scope, which waits for its finally blocks, and keeps the last value") {
            runTest {
                var finished = false
                val job = Job()
                val seconds =
                    (this + job).launchHook {
                        useSlowFinally { finished = true }
                        useSeconds()
                    }
                delay(2500)
                job.cancelAndJoin()
                finished shouldBe true
                delay(5000)
                seconds.value shouldBe 2
            }
        }

        test("runs no effect in a scope that is cancelled already") {
            runTest {
                var effects = 0
                val scope = this + Job().apply { cancel() }
                scope.launchHook { useEffect { effects++ }.let { "first" } }.value shouldBe "first"
                runCurrent()
                effects shouldBe 0
            }
        }

        test("holds an initial value while the first render is suspended") {
            runTest {
                val name = backgroundScope.launchHook("loading") { useAsync(deps()) { delay(100).let { "Ada" } } }
                delay(99)
                name.value shouldBe "loading"
                delay(2)
                name.value shouldBe "Ada"
            }
        }

        test("says what to do if the first render suspends with no initial value") {
            runTest {
                shouldThrow<IllegalStateException> { launchHook { useAsync(deps()) { 1 } } }.message shouldContain
                    "launchHook(initial)"
            }
        }

        test("throws the error of the first render to the caller alone") {
            runTest {
                shouldThrow<IllegalStateException> { launchHook<Int> { error("broken") } }.message shouldBe "broken"
            }
        }

        test("a later error fails the scope") {
            runTest {
                shouldThrow<IllegalStateException> {
                    coroutineScope { launchHook { check(useSeconds() < 2) { "too late" } } }
                }.message shouldBe "too late"
            }
        }

        test("a time-out that ends the hook fails the scope too") {
            runTest {
                shouldThrow<IllegalStateException> {
                    coroutineScope { launchHook(Unit) { useAsync(deps()) { withTimeout(10) { delay(11) } } } }
                }.message shouldContain "Timed out"
            }
        }

        test("useClock returns the clock that it was given") {
            runTest {
                val clock = Clock.fixed(Instant.ofEpochSecond(42), ZoneOffset.UTC)
                backgroundScope.launchHook(clock) { useClock().millis() }.value shouldBe 42_000
            }
        }
    })
