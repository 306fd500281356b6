package usage.harness

import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.kotest.HooklineExtension
import io.kotest.common.KotestInternal
import io.kotest.core.spec.SpecRef
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.TestEngineLauncher
import io.kotest.engine.concurrency.TestExecutionMode
import io.kotest.engine.listener.CollectingTestEngineListener
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import org.junit.jupiter.api.assertTimeoutPreemptively
import usage.harness.Fixtures.useCleanup
import java.time.Duration
import java.util.concurrent.ConcurrentLinkedQueue

private class SideBySide(cleaned: MutableCollection<String>) :
    FunSpec({
        extension(HooklineExtension())
        testExecutionMode = TestExecutionMode.Concurrent
        val guiltyOpen = CompletableDeferred<Unit>()
        val innocentOpen = CompletableDeferred<Unit>()

        beforeSpec { renderHook { useCleanup { cleaned += "spec" } } }

        test("guilty") {
            withContext(Dispatchers.IO) {
                renderHook {
                    useCleanup { error("broken") }
                    useCleanup { cleaned += "guilty" }
                }
            }
            guiltyOpen.complete(Unit)
            innocentOpen.await()
        }

        test("innocent") {
            guiltyOpen.await()
            renderHook { useCleanup { cleaned += "innocent" } }
            assertTimeoutPreemptively(Duration.ofSeconds(30)) { renderHook { useCleanup { cleaned += "timed" } } }
            innocentOpen.complete(Unit)
        }
    })

@OptIn(KotestInternal::class)
class ExtensionSpec :
    FunSpec({
        test("a cleanup that throws fails its own test and no other, and the other cleanups still run") {
            val cleaned = ConcurrentLinkedQueue<String>()
            val results = CollectingTestEngineListener()
            TestEngineLauncher()
                .withListener(results)
                .withSpecRefs(SpecRef.Function({ SideBySide(cleaned) }, SideBySide::class))
                .execute()
            results.result("guilty")?.errorOrNull?.message shouldBe "broken"
            results.result("innocent")?.isSuccess shouldBe true
            cleaned shouldContainExactlyInAnyOrder listOf("guilty", "innocent", "timed", "spec")
        }
    })
