package usage

import dev.hookline.Hooks.*
import dev.hookline.kotlin.*
import dev.hookline.test.*
import dev.hookline.test.HookTests.setup
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

class TimerHooksSpec :
    FunSpec({
        for ((mode, start) in mapOf("plain" to setup(), "strict" to setup().strict())) {
            test("a debounced value waits for a pause, and never shows one that was taken back: $mode") {
                start.renderHook<String?, String?>("a") { useDebouncedValue(it, 3.seconds) }.use { hook ->
                    hook.pendingTimers() shouldBe emptyList()
                    for (value in listOf("b", "a", "c", null)) {
                        hook.rerender(value)
                        hook.advance(2.seconds)
                        hook.current shouldBe "a"
                    }
                    hook.advance(1.seconds)
                    hook.current shouldBe null
                    hook.pendingTimers() shouldBe emptyList()
                }
            }

            test("a throttled value changes at once, then once a period, and ends on the last: $mode") {
                start.renderHook(0) { useThrottledValue(it, 3.seconds) }.use { hook ->
                    val shown = (1..8).map { value ->
                        hook.rerender(value)
                        hook.current.also { hook.advance(1.seconds) }
                    }
                    shown shouldBe listOf(1, 1, 1, 3, 3, 3, 6, 6)
                    hook.runUntilIdle()
                    hook.current shouldBe 8
                }
            }

            test("a time-out runs the latest action once, and starts again only for another delay: $mode") {
                val ran = mutableListOf<String>()
                start.renderHook<Pair<String, Duration?>, Unit>("a" to 3.seconds) { (name, delay) ->
                    useTimeout(delay) { ran += name }
                }.use { hook ->
                    hook.advance(2.seconds)
                    hook.rerender("b" to 3.seconds)
                    hook.advance(9.seconds)
                    hook.rerender("c" to 1.seconds)
                    hook.rerender("d" to null)
                    hook.runUntilIdle()
                    ran shouldBe listOf("b")
                }
            }

            test("an interval sees the latest state, and pauses on null: $mode") {
                start.renderHook(true) { running ->
                    var count by useState(0)
                    useInterval(1.seconds.takeIf { running }) { count += 1 }
                    count
                }.use { hook ->
                    hook.advance(3.seconds)
                    hook.rerender(false)
                    hook.advance(3.seconds)
                    hook.rerender(true)
                    hook.advance(1.seconds)
                    hook.current shouldBe 4
                }
            }
        }

        test("a time that cannot be waited for is refused by name") {
            shouldThrow<IllegalArgumentException> { setup().renderHook { useThrottledValue(1, (-1).seconds) } }
                .message shouldContain "useThrottledValue cannot wait for a negative time"
            shouldThrow<IllegalArgumentException> { setup().renderHook { useInterval(Duration.ZERO) { } } }
                .message shouldContain "useInterval must be positive"
        }

        test("a resource is closed before the next is opened, and there may be none") {
            val log = mutableListOf<String>()
            setup().renderHook(1) { id ->
                useResource(deps(id)) {
                    log += "open $id"
                    if (id == 2) null else AutoCloseable { log += "close $id" }
                }
            }.use { hook -> for (id in listOf(1, 2, 3)) hook.rerender(id) }
            log shouldBe listOf("open 1", "close 1", "open 2", "open 3", "close 3")
        }

        test("strict mode finds a resource's missing dependency, and recommends useLatest") {
            setup().strict().renderHook("a") { name ->
                useResource(deps()) { AutoCloseable { name.length } }
            }.use { hook ->
                val message = shouldThrow<AssertionError> { hook.rerender("b") }.message
                message shouldContain "useResource (hook 1)"
                message shouldContain "useLatest"
            }
        }
    })
