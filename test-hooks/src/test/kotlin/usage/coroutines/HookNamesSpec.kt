package usage.coroutines

import dev.hookline.Hooks.*
import dev.hookline.coroutines.*
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.delay
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

private val NAMED_HOOK = Regex("""use\w+ \(hook [^)]*\)""")

private fun useSlowly(wait: Duration = 1.seconds) = usePromise(deps()) { delay(wait) }

class HookNamesSpec :
    FunSpec({
        test("a coroutine hook has one name and one number, in its timers too") {
            renderHook {
                useSlowly()
                useLaunchedEffect(deps()) { delay(5.seconds) }
            }.use { hook ->
                val told = hook.trace() + hook.pendingTimers().map { it.toString() }
                NAMED_HOOK.findAll(told.toString()).map { it.value }.toSet() shouldBe
                    setOf("usePromise (hook 1)", "useLaunchedEffect (hook 2)")
            }
        }

        test("a custom hook has its name from the source, whatever suffix the compiler gave it") {
            setup().strict().renderHook { useSlowly() }.use { hook ->
                NAMED_HOOK.findAll(hook.trace().toString()).map { it.value }.toSet() shouldBe
                    setOf("usePromise (hook 1, in useSlowly)")
            }
        }
    })
