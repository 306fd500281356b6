package usage.harness

import dev.hookline.Hooks.deps
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import dev.hookline.test.race.Coverage
import dev.hookline.test.race.Race
import dev.hookline.test.race.exploreRaces
import dev.hookline.test.race.replayRace
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.future.await
import kotlinx.coroutines.withContext
import usage.harness.Fixtures.useHandRolledSearch
import java.time.Duration
import java.util.concurrent.CompletableFuture

private typealias Api = (String) -> CompletableFuture<String>

private fun searching(useSearch: (String, Api) -> String): suspend (Race) -> Unit = { race ->
    val api: Api = { race.call("search $it", "results for $it") }
    val hook = withContext(Dispatchers.IO) { renderHook("a") { useSearch(it, api) } }
    hook.rerender("ab")
    race.completeAll()
    hook.current() shouldBe "results for ab"
}

private fun useFinally(block: suspend () -> Unit) = useLaunchedEffect(deps()) {
    try {
        awaitCancellation()
    } finally {
        withContext(NonCancellable) { block() }
    }
}

class CoroutinesSpec :
    FunSpec({
        test("the race finder catches a hand-rolled search, and replays its order") {
            val test = searching { query, api -> useHandRolledSearch(query, api) }
            shouldThrow<AssertionError> { exploreRaces(test = test) }.message shouldContain "\"2, 1\""
            shouldThrow<AssertionError> { replayRace("2, 1", test) }.message shouldContain "results for a"
            replayRace("1, 2", test)
        }

        test("the same search on usePromise passes, and its cancelled call leaves the race") {
            exploreRaces(
                test = searching { query, api ->
                    usePromise(deps(query)) { api(query).await() }.orElse("")
                },
            ) shouldBe
                Coverage(1, true)
        }

        test("it also passes when the old call cannot be cancelled") {
            val test =
                searching { query, api ->
                    usePromise(deps(query)) { withContext(NonCancellable) { api(query).await() } }.orElse("")
                }
            exploreRaces(test = test) shouldBe Coverage(2, true)
        }

        test("closing waits for a finally block that delays and uses another thread") {
            var finished = false
            renderHook {
                useFinally {
                    delay(60_000)
                    withContext(Dispatchers.IO) {}
                    delay(60_000)
                    finished = true
                }
            }.close()
            finished shouldBe true
        }

        test("closing fails, once, on a finally block that never ends") {
            val stuck = setup().timeout(Duration.ZERO).renderHook { useFinally { awaitCancellation() } }
            shouldThrow<AssertionError> { stuck.close() }.message shouldContain "Cancelled work did not finish"
            stuck.close()

            val ticking = renderHook { useFinally { while (true) delay(1) } }
            shouldThrow<AssertionError> { ticking.close() }.message shouldContain "What never ends is a timer"
        }
    })
