package usage

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.runHook
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.awaitNextValue
import dev.hookline.coroutines.awaitSettled
import dev.hookline.coroutines.destroyAndJoin
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.useLaunchedEffect
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CoroutineStart.UNDISPATCHED
import kotlinx.coroutines.Job
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.async
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext
import java.io.IOException

class HookRootSpec :
    FunSpec({
        test("awaitSettled waits for a suspended render") {
            runHook { useAsync(deps()) { delay(1).let { "loaded" } } }.use { it.awaitSettled() shouldBe "loaded" }
        }

        test("awaitSettled throws what ended the root") {
            runHook { useAsync<Int>(deps()) { throw IOException("offline") } }.use { root ->
                shouldThrow<IOException> { root.awaitSettled() }.message shouldBe "offline"
            }
        }

        test("awaitNextValue gives the render after the call") {
            runHook { useState(0) }.use { root ->
                val count = root.awaitSettled()
                val next = async(start = UNDISPATCHED) { root.awaitNextValue() }
                next.isActive shouldBe true
                count.set(1)
                next.await().get() shouldBe 1
            }
        }

        test("a finally block runs before close returns") {
            var finished = false
            runHook { useSlowFinally { finished = true } }.use { root ->
                while (!root.awaitSettled()) continue
            }
            finished shouldBe true
        }

        test("close waits for a delay that is under way and cannot be cancelled") {
            val started = Job()
            var finished = false
            runHook {
                useLaunchedEffect(deps()) {
                    withContext(NonCancellable) {
                        started.complete()
                        delay(100)
                        finished = true
                    }
                }
            }.use { started.join() }
            finished shouldBe true
        }

        test("destroyAndJoin waits for a finally block, and throws what that threw") {
            val root = runHook { useSlowFinally { throw IOException("unsaved") } }
            while (!root.awaitSettled()) continue
            shouldThrow<IOException> { root.destroyAndJoin() }.message shouldBe "unsaved"
        }
    })
