package usage.coroutines

import dev.hookline.Deps
import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.coroutines.useFlow
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.setup
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.isActive

private fun useEcho(deps: Deps, key: String): String {
    var echo by useState("")
    useLaunchedEffect(deps) { echo = key }
    return echo
}

class StrictCoroutinesSpec :
    FunSpec({
        val echoes =
            mapOf<String, (Deps, String) -> String>(
                "useLaunchedEffect" to ::useEcho,
                "usePromise" to { deps, key -> usePromise(deps) { key }.orElse("") },
                "useAsync" to { deps, key -> useAsync(deps) { key } },
                "useFlow" to { deps, key -> useFlow(deps, "") { flowOf(key) } },
            )

        for ((name, echo) in echoes) {
            test("$name with the right deps works in strict mode") {
                setup().strict().renderHook("a" to 0) { (key) -> echo(deps(key), key) }.use { hook ->
                    hook.current() shouldBe "a"
                    hook.rerender("a" to 1)
                    hook.rerender("b" to 1)
                    hook.current() shouldBe "b"
                }
            }

            test("strict mode finds a missing dependency of $name") {
                setup().strict().renderHook("a") { key -> echo(deps(), key) }.use { hook ->
                    shouldThrow<AssertionError> { hook.rerender("b") }.message shouldContain "from \"a\" to \"b\""
                }
            }
        }

        test("a scope and a StateFlow's subscription survive the repeated effects") {
            val flow = MutableStateFlow(0)
            setup().strict().renderHook { useCoroutineScope().isActive to useFlow(flow) }.use { hook ->
                flow.value = 1
                hook.current() shouldBe (true to 1)
                flow.subscriptionCount.value shouldBe 1
            }
        }
    })
