package usage.coroutines

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useErrorBoundary
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useFlow
import dev.hookline.test.HookTests.renderHook
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import java.io.IOException
import java.time.Duration.ofMillis

class UseFlowSpec :
    FunSpec({
        fun pages(book: String) = flow {
            for (page in 1..9) {
                delay(100)
                emit("$book$page")
            }
        }

        test("shows the initial value until the flow emits, and again when the deps change") {
            renderHook("a") { book -> useFlow(deps(book), "none") { pages(book) } }.use { hook ->
                hook.advance(ofMillis(250))
                hook.rerender("b")
                hook.advance(ofMillis(100))
                hook.rerender("a")
                hook.history() shouldBe listOf("none", "a1", "a2", "none", "b1", "none")
            }
        }

        test("values that come together render once, and null is a value") {
            renderHook { useFlow(deps(), 0) { flowOf(1, 2, null) } }.use { it.history() shouldBe listOf(0, null) }
        }

        test("the error of a flow goes to the boundary") {
            renderHook {
                useFlow(deps(), 0) { flow { throw IOException("offline") } }
                useErrorBoundary().error()
            }.use { it.current()?.message shouldBe "offline" }
        }

        test("a StateFlow shows its value from the first render, also when it replaces another") {
            val first = MutableStateFlow("a")
            val second = MutableStateFlow("x")
            renderHook(first) { useFlow(it) }.use { hook ->
                first.value = "b"
                hook.current() shouldBe "b"
                hook.rerender(second)
                first.value = "c"
                hook.history() shouldBe listOf("a", "b", "x")
                first.subscriptionCount.value shouldBe 0
            }
            second.subscriptionCount.value shouldBe 0
        }

        test("a change of a StateFlow between the render and the subscription is not missed") {
            val flow = MutableStateFlow(0)
            renderHook {
                useEffect(deps()) { flow.value = 1 }
                useFlow(flow)
            }.use { it.history() shouldBe listOf(0, 1) }
        }

        test("a StateFlow that changes and changes back around a render ends on its true value") {
            val flow = MutableStateFlow("a")
            renderHook {
                val step = useState(0)
                useEffect(deps(step)) { flow.value = "a" }
                step to useFlow(flow)
            }.use { hook ->
                hook.current().first.set(1)
                flow.value = "b"
                hook.current().second shouldBe "a"
            }
        }
    })
