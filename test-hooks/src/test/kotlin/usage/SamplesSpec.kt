package usage

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.onCleanup
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useReducer
import dev.hookline.Hooks.useRef
import dev.hookline.Hooks.useState
import dev.hookline.test.HookTests.renderHook
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import usage.hooks.SampleHooks.useDebounced
import java.time.Duration.ofMillis

private class Counter(val count: Int, val label: String, val increment: () -> Unit)

private fun useCounter(start: Int): Counter {
    val count = useState(start)
    var label by useState("new")
    useEffect(deps(count)) { label = "at ${count.get()}" }
    return Counter(count.get(), label) { count.update { it + 1 } }
}

class SamplesSpec :
    FunSpec({
        test("a counter needs no act") {
            renderHook { useCounter(0) }.use { hook ->
                hook.current().increment()
                hook.current().count shouldBe 1
                hook.current().label shouldBe "at 1"
            }
        }

        test("a debounce is silent at 299 ms and fires at 300") {
            renderHook("a") { useDebounced(it, ofMillis(300)) }.use { hook ->
                hook.rerender("ab")
                hook.advance(ofMillis(299))
                hook.history() shouldBe listOf("a", "a")
                hook.advance(ofMillis(1))
                hook.current() shouldBe "ab"
            }
        }

        test("two increments of a delegate in one handler add one") {
            renderHook {
                var count by useState(0)
                Counter(count, "") {
                    count++
                    count++
                }
            }.use { hook ->
                hook.current().increment()
                hook.current().count shouldBe 1
            }
        }

        test("state and reducers destructure, and refs delegate") {
            var cleanups = 0
            renderHook {
                val (name, setName) = useState<String?>(null)
                val (sum, add) = useReducer(0) { sum: Int, n: Int -> sum + n }
                var renders by useRef(0)
                useEffect(deps()) {
                    setName("Ada")
                    add(2)
                    onCleanup { cleanups++ }
                }
                "$name $sum ${++renders}"
            }.use { it.history() shouldBe listOf("null 0 1", "Ada 2 2") }
            cleanups shouldBe 1
        }
    })
