package usage.coroutines

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useErrorBoundary
import dev.hookline.async.Promise
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.renderHook
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeInstanceOf
import io.kotest.matchers.types.shouldBeSameInstanceAs
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.job
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import java.io.IOException
import java.time.Duration.ofMillis
import java.time.Duration.ofSeconds
import kotlin.time.Duration.Companion.seconds

private fun Promise<*>.label(): String = when (this) {
    is Promise.Idle -> "idle"
    is Promise.Pending -> "pending"
    is Promise.Fulfilled -> "${value()}"
    is Promise.Rejected -> "rejected: ${error().message}"
    is Promise.Aborted -> "aborted: ${reason().message}"
}

private suspend fun <T> slowly(value: T): T {
    delay(100)
    return value
}

class LoadSpec :
    FunSpec({
        test("real work on another thread succeeds inside a time-out") {
            renderHook {
                usePromise(deps()) {
                    withTimeout(5.seconds) { withContext(Dispatchers.IO) { Thread.sleep(50) } }
                    "done"
                }.label()
            }.use { hook -> hook.await { it != "pending" } shouldBe "done" }
        }

        for (order in listOf(listOf("A", "B"), listOf("B", "A"))) {
            test("a superseded load is cancelled and never shows, when they finish as $order") {
                val replies = order.associateWith { CompletableDeferred<String>() }
                val jobs = mutableMapOf<String, Job>()
                renderHook("A") { key ->
                    usePromise(deps(key)) {
                        jobs[key] = coroutineContext.job
                        // The worst case: a loader that returns its value although it was cancelled.
                        withContext(NonCancellable) { replies.getValue(key).await() }
                    }.label()
                }.use { hook ->
                    hook.rerender("B")
                    jobs.mapValues { it.value.isCancelled } shouldBe mapOf("A" to true, "B" to false)
                    for (key in order) {
                        replies.getValue(key).complete(key)
                        hook.current()
                    }
                    hook.history() shouldBe listOf("pending", "pending", "B")
                }
            }
        }

        test("an inline loader starts once for each key, however often the render is retried") {
            val starts = mutableListOf<String>()
            renderHook("a" to 0) { (key) -> useAsync(deps(key)) { slowly(key.also(starts::add)) } }.use { hook ->
                for (key in listOf("a", "b")) {
                    for (retry in 1..3) hook.rerender(key to retry)
                    hook.advance(ofMillis(100))
                }
                starts shouldBe listOf("a", "b")
                hook.history() shouldBe listOf("a", "b")
            }
        }

        test("two suspending loaders in a row both resolve") {
            val starts = mutableListOf<String>()
            renderHook {
                val user = useAsync(deps()) { slowly("ada".also(starts::add)) }
                useAsync(deps(user)) { slowly("$user's posts".also(starts::add)) }
            }.use { hook ->
                hook.advance(ofMillis(200))
                hook.history() shouldBe listOf("ada's posts")
                starts shouldBe listOf("ada", "ada's posts")
            }
        }

        test("unmounting cancels the load of a render that never committed") {
            var ended = false
            renderHook {
                useAsync<Unit>(deps()) {
                    try {
                        awaitCancellation()
                    } finally {
                        ended = true
                    }
                }
            }.use { ended shouldBe false }
            ended shouldBe true
        }

        test("runCatching cannot swallow a suspension") {
            renderHook { runCatching { useAsync(deps()) { slowly("loaded") } }.getOrDefault("swallowed") }.use { hook ->
                hook.advance(ofMillis(100))
                hook.history() shouldBe listOf("loaded")
            }
        }

        test("a promise is idle while it is not enabled, and its load is cancelled") {
            val jobs = mutableListOf<Job>()
            renderHook(false) { enabled ->
                usePromise(deps(), enabled) { slowly(jobs.add(coroutineContext.job)) }.label()
            }.use { hook ->
                hook.rerender(true)
                hook.rerender(false)
                hook.advance(ofSeconds(1))
                hook.history() shouldBe listOf("idle", "pending", "idle")
                jobs.map { it.isCancelled } shouldBe listOf(true)
            }
        }

        test("a throw rejects with that very error, and stays away from the boundary") {
            val error = IOException("offline")
            renderHook { usePromise<Int>(deps()) { throw error } to useErrorBoundary().error() }.use { hook ->
                val (promise, caught) = hook.current()
                promise.shouldBeInstanceOf<Promise.Rejected<*>>().error() shouldBeSameInstanceAs error
                caught shouldBe null
            }
        }

        test("the failure of a loader's child rejects") {
            renderHook {
                usePromise(deps()) { slowly(async { throw IOException("offline") }) }.label()
            }.use { it.current() shouldBe "rejected: offline" }
        }

        test("a time-out rejects") {
            renderHook { usePromise(deps()) { withTimeout(50) { slowly(1) } } }.use { hook ->
                hook.advance(ofMillis(50))
                val promise = hook.current().shouldBeInstanceOf<Promise.Rejected<*>>()
                promise.error().shouldBeInstanceOf<TimeoutCancellationException>()
            }
        }

        test("any other cancellation aborts") {
            renderHook { usePromise<Int>(deps()) { throw CancellationException("dismissed") }.label() }.use {
                it.current() shouldBe "aborted: dismissed"
            }
        }

        test("useAsync throws a rejection into the render") {
            renderHook { useAsync<Int>(deps()) { throw slowly(IOException("offline")) } }.use { hook ->
                shouldThrow<IOException> { hook.advance(ofMillis(100)) }.message shouldBe "offline"
            }
        }
    })
