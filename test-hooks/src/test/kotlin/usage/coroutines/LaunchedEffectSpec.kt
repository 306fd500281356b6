package usage.coroutines

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useErrorBoundary
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.test.HookTests.renderHook
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeInstanceOf
import io.kotest.matchers.types.shouldBeSameInstanceAs
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.future.await
import kotlinx.coroutines.launch
import kotlinx.coroutines.withTimeout
import java.io.IOException
import java.time.Duration.ofMillis
import java.time.Duration.ofSeconds
import java.util.concurrent.CompletableFuture
import kotlin.time.Duration.Companion.seconds

class LaunchedEffectSpec :
    FunSpec({
        test("one advance finishes an effect that awaits a future and then delays") {
            val reply = CompletableFuture<String>()
            renderHook {
                var text by useState("waiting")
                useLaunchedEffect(deps()) {
                    val answer = reply.await()
                    delay(5.seconds)
                    text = answer
                }
                text
            }.use { hook ->
                reply.complete("done")
                hook.advance(ofSeconds(5))
                hook.history() shouldBe listOf("waiting", "done")
            }
        }

        test("an effect is cancelled before its successor starts, and before close returns") {
            val log = mutableListOf<String>()
            renderHook("a") { key ->
                useLaunchedEffect(deps(key)) {
                    try {
                        log += "start $key"
                        awaitCancellation()
                    } finally {
                        log += "end $key"
                    }
                }
            }.use { it.rerender("b") }
            log shouldBe listOf("start a", "end a", "start b", "end b")
        }

        test("the error of an effect's child goes to the boundary") {
            val error = IOException("offline")
            renderHook {
                useLaunchedEffect(deps()) { launch { throw error } }
                useErrorBoundary().error()
            }.use { it.current() shouldBeSameInstanceAs error }
        }

        test("a time-out in an effect goes to the boundary when it runs out") {
            renderHook {
                useLaunchedEffect(deps()) { withTimeout(300) { awaitCancellation() } }
                useErrorBoundary().error()
            }.use { hook ->
                hook.advance(ofMillis(299))
                hook.current() shouldBe null
                hook.advance(ofMillis(1))
                hook.current().shouldBeInstanceOf<TimeoutCancellationException>()
            }
        }

        test("close throws what a finally block threw") {
            val hook =
                renderHook {
                    useLaunchedEffect(deps()) {
                        try {
                            awaitCancellation()
                        } finally {
                            throw IOException("unsaved")
                        }
                    }
                }
            shouldThrow<IOException> { hook.close() }.message shouldBe "unsaved"
        }

        test("the scope is the same in every render, and is cancelled at unmount") {
            val job =
                renderHook(1) { useCoroutineScope() }.use { hook ->
                    val scope = hook.current()
                    val job = scope.launch { awaitCancellation() }
                    hook.rerender(2)
                    hook.current() shouldBeSameInstanceAs scope
                    job.isActive shouldBe true
                    job
                }
            job.isCompleted shouldBe true
        }

        test("a coroutine of the scope fails to the boundary, and leaves the others running") {
            renderHook { useCoroutineScope() to useErrorBoundary().error() }.use { hook ->
                val (scope) = hook.current()
                val other = scope.launch { awaitCancellation() }
                scope.launch { throw IOException("offline") }
                hook.current().second?.message shouldBe "offline"
                other.isActive shouldBe true
            }
        }

        test("a call outside a render names the hook") {
            shouldThrow<IllegalStateException> { useLaunchedEffect(deps()) {} }.message shouldContain
                "useLaunchedEffect"
        }
    })
