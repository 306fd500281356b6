package usage.harness

import dev.hookline.Hooks.createContext
import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useContext
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useState
import dev.hookline.async.AsyncHooks.useFuture
import dev.hookline.async.Promise
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import dev.hookline.test.awaitUntil
import dev.hookline.test.awaitValue
import dev.hookline.test.expectError
import dev.hookline.test.kotest.HooklineExtension
import dev.hookline.test.kotest.beAborted
import dev.hookline.test.kotest.beFulfilled
import dev.hookline.test.kotest.beFulfilledWith
import dev.hookline.test.kotest.beIdle
import dev.hookline.test.kotest.bePending
import dev.hookline.test.kotest.beRejectedWith
import dev.hookline.test.kotest.haveHistory
import dev.hookline.test.kotest.shouldNeverHaveRendered
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNot
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import java.io.IOException
import java.time.Duration.ofMillis
import java.util.concurrent.CancellationException
import java.util.concurrent.CompletableFuture

class HarnessSpec :
    FunSpec({
        extension(HooklineExtension())

        test("an effect that moves state from 0 to 1 leaves both in the history") {
            val hook =
                renderHook {
                    var count by useState(0)
                    useEffect(deps()) { count = 1 }
                    count
                }
            hook should haveHistory(0, 1)
            hook shouldNot haveHistory(1)
            hook shouldNeverHaveRendered { it > 1 }
            shouldThrow<AssertionError> { hook shouldNeverHaveRendered { it == 0 } }.message shouldContain
                "render 1 gave 0"
        }

        test("a context can be provided and changed") {
            val theme = createContext("plain")
            val hook = setup().provide(theme, "dark").renderHook { useContext(theme) }
            hook.provide(theme, "sepia")
            hook should haveHistory("dark", "sepia")
        }

        test("awaiting lets other coroutines run on a dispatcher with one thread") {
            runBlocking {
                val reply = CompletableFuture<String>()
                val hook = renderHook { useFuture(deps()) { reply } }
                launch { reply.complete("Ada") }
                hook.current() should bePending()
                hook.awaitValue { !it.isPending } should beFulfilledWith("Ada")

                val counter = renderHook { useState(0) }
                launch { counter.current().set(1) }
                counter.awaitUntil { counter.current().get() == 1 }
            }
        }

        test("awaiting fails on the wall clock, also in a test on virtual time").config(coroutineTestScope = true) {
            val reply = CompletableFuture<String>()
            val slow = renderHook { useFuture(deps()) { reply } }
            reply.completeAsync { "Ada" }
            slow.awaitValue { !it.isPending } should beFulfilled()

            val stuck = setup().timeout(ofMillis(1)).renderHook { "same" }
            shouldThrow<AssertionError> { stuck.awaitValue { it == "other" } }.message shouldContain
                "[\"same\"].\nWaited 1 ms."
        }

        test("an error can be expected by its type") {
            val hook = renderHook { useState(0) }
            hook.current().update { error("broken") }
            hook.expectError<IllegalStateException>().message shouldBe "broken"
        }

        test("each state of a promise has its matcher") {
            Promise.Idle<Int>() should beIdle()
            Promise.Rejected<Int>(IOException()) should beRejectedWith(IOException::class)
            Promise.Aborted<Int>(CancellationException()) should beAborted()
            shouldThrow<AssertionError> { Promise.Idle<Int>() shouldNot beIdle() }.message shouldBe
                "Expected the promise not to be idle, but it is idle."
        }
    })
