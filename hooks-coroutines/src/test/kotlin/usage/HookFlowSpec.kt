package usage

import app.cash.turbine.test
import dev.hookline.Hooks.deps
import dev.hookline.Hooks.onCleanup
import dev.hookline.Hooks.useClock
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useScheduler
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.hookFlow
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.useLaunchedEffect
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeInstanceOf
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.buffer
import kotlinx.coroutines.flow.conflate
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.flowOn
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onEach
import kotlinx.coroutines.flow.take
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withTimeout
import java.time.Clock
import java.time.Instant
import java.time.ZoneOffset
import java.util.concurrent.TimeUnit.MILLISECONDS

private suspend fun Flow<Int>.slowlyTakeTwo() = onEach { delay(100_500) }.take(2).toList()

@OptIn(ExperimentalCoroutinesApi::class)
class HookFlowSpec :
    FunSpec({
        test("mounts nothing until it is collected, and then a hook for each collector") {
            runTest {
                val log = mutableListOf<String>()
                val flow =
                    hookFlow {
                        useEffect(deps()) {
                            log += "mount"
                            onCleanup { log += "unmount" }
                        }
                    }
                delay(1)
                log shouldBe emptyList()
                repeat(2) { flow.first() }
                log shouldBe listOf("mount", "unmount", "mount", "unmount")
            }
        }

        test("delay runs on the virtual time of Turbine's test") {
            runTest {
                hookFlow { useSeconds() }.test {
                    for (second in 0..3) {
                        awaitItem() shouldBe second
                        currentTime shouldBe second * 1000L
                    }
                }
            }
        }

        test("withTimeout runs on virtual time") {
            runTest {
                hookFlow { useAsync(deps()) { withTimeout(60_000) { delay(60_001) } } }.test {
                    awaitError().shouldBeInstanceOf<TimeoutCancellationException>()
                    currentTime shouldBe 60_000
                }
            }
        }

        test("a ticker of useScheduler keeps its rate in virtual time, beside other timers") {
            runTest {
                val ticks =
                    hookFlow {
                        val ticks = useState(0)
                        val scheduler = useScheduler()
                        useLaunchedEffect(deps()) { delay(7) }
                        useEffect(deps()) {
                            scheduler.scheduleAtFixedRate({ ticks.update { it + 1 } }, 1, 3, MILLISECONDS)
                        }
                        ticks.get()
                    }
                ticks.map { currentTime }.take(6).toList() shouldBe listOf(0L, 1L, 4L, 7L, 10L, 13L)
            }
        }

        test("Turbine sees every render, also those that effects ask for") {
            runTest {
                hookFlow {
                    var step by useState(0)
                    useEffect(deps(step)) { if (step < 5) step++ }
                    step
                }.test { for (step in 0..5) awaitItem() shouldBe step }
            }
        }

        test("useClock returns the clock that it was given") {
            val clock = Clock.fixed(Instant.ofEpochSecond(42), ZoneOffset.UTC)
            hookFlow(clock) { useClock().instant() }.first() shouldBe Instant.ofEpochSecond(42)
        }

        test("a suspended render emits nothing, and null is a value") {
            runTest {
                hookFlow { useAsync<String?>(deps()) { delay(500).let { null } } }.first() shouldBe null
                currentTime shouldBe 500
            }
        }

        test("a collector that is over 64 values behind loses the oldest") {
            runTest {
                hookFlow { useSeconds() }.slowlyTakeTwo() shouldBe listOf(0, 37)
            }
        }

        test("conflate gives a slow collector the latest value") {
            runTest {
                hookFlow { useSeconds() }.conflate().slowlyTakeTwo() shouldBe listOf(0, 100)
            }
        }

        test("a buffer keeps every value for a slow collector") {
            runTest {
                hookFlow { useSeconds() }.buffer(Channel.UNLIMITED).slowlyTakeTwo() shouldBe listOf(0, 1)
            }
        }

        test("an error arrives behind the values before it, however slow the collector") {
            runTest {
                val seen = mutableListOf<Int>()
                val flow = hookFlow { useSeconds().also { check(it < 2) { "too late" } } }
                shouldThrow<IllegalStateException> { flow.onEach { delay(5000) }.toList(seen) }.message shouldBe
                    "too late"
                seen shouldBe listOf(0, 1)
            }
        }

        test("collecting ends only after a finally block that suspends") {
            runTest {
                var finished = false
                hookFlow { useSlowFinally { finished = true } }.first { it }
                finished shouldBe true
                currentTime shouldBe 10
            }
        }

        test("the collector gets what a cleanup and a finally block throw") {
            runTest {
                val flow =
                    hookFlow {
                        useEffect(deps()) { onCleanup { error("cleanup") } }
                        useSlowFinally { error("finally") }
                    }
                val error = shouldThrow<IllegalStateException> { flow.first { it } }
                error.message shouldBe "cleanup"
                // In debug mode, coroutines throw a copy whose cause is the original.
                (error.cause ?: error).suppressed.map { it.message } shouldBe listOf("finally")
            }
        }

        test("coroutines of one hook never overlap on a dispatcher with many threads") {
            var unguarded = 0
            hookFlow {
                val done = useState(0)
                useLaunchedEffect(deps()) {
                    repeat(500) {
                        launch {
                            delay(1)
                            unguarded++
                            done.update { it + 1 }
                        }
                    }
                }
                done.get()
            }.flowOn(Dispatchers.IO).first { it == 500 }
            unguarded shouldBe 500
        }
    })
