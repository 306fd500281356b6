package usage

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useMemo
import dev.hookline.Hooks.useRef
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.setup
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.delay
import java.time.Duration.ofSeconds

private data class Account(val id: Int, val name: String)

/** Runs a hook in strict mode through three props, with time passing between them. */
private fun <T> exercise(hook: (Int) -> T): T = setup().strict().renderHook(1) { hook(it) }.use { harness ->
    for (n in 2..3) {
        harness.rerender(n)
        harness.advance(ofSeconds(1))
    }
    harness.current()
}

private fun shouldFind(change: String, hook: (Int) -> Unit) {
    shouldThrow<AssertionError> { exercise(hook) }.message shouldContain "changed from $change"
}

class StrictModeSpec :
    FunSpec({
        test("a captured value, a local var and a destructured state are findings") {
            shouldFind("1 to 2") { n -> useMemo(deps()) { n * 2 } }
            shouldFind("2 to 3") { n ->
                var next = n
                next++
                useMemo(deps()) { next }
            }
            shouldFind("0 to 1") { _ ->
                val (count, setCount) = useState(0)
                useEffect(deps()) { setCount(count + 1) }
            }
        }

        test("what a suspending loader captures is a finding") {
            shouldFind("1 to 2") { n -> usePromise(deps()) { n } }
        }

        test("a delegate that a coroutine reads late is a finding") {
            shouldFind("0 to 1") { _ ->
                var ticks by useState(0)
                useLaunchedEffect(deps()) {
                    while (true) {
                        delay(400)
                        ticks++
                    }
                }
            }
        }

        test("a delegate that is only written is none") {
            exercise { _ ->
                var ticks by useState(0)
                useLaunchedEffect(deps()) {
                    repeat(Int.MAX_VALUE) {
                        delay(1000)
                        ticks = it + 1
                    }
                }
                ticks
            } shouldBe 2
        }

        test("refs, local functions, listed loaders and listed parts are none") {
            exercise { n ->
                var latest by useRef(n)
                latest = n
                val count = useState(0)
                val account = Account(7, "user $n")

                fun bump() = count.update { it + 1 }
                val read = { latest }
                useEffect(deps()) { if (read() > 0) bump() }
                useMemo(deps(account.id)) { account.id } + count.get() + usePromise(deps(n)) { n }.orElse(0)
            } shouldBe 12
        }
    })
