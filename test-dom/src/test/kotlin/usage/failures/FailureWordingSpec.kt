package usage.failures

import dev.hookline.Hooks.deps
import dev.hookline.async.Promise
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.useFlow
import dev.hookline.coroutines.usePromise
import dev.hookline.kotlin.*
import dev.hookline.test.HookTests.setup
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.kotest.haveText
import dev.hookline.test.kotest.*
import io.kotest.assertions.assertSoftly
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.should
import io.kotest.matchers.shouldNot
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldEndWith
import io.kotest.matchers.string.shouldStartWith
import io.kotest.matchers.types.shouldBeSameInstanceAs
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.flow
import kotlinx.html.*
import java.io.IOException
import java.time.Duration

private data class Query(val text: String, val order: () -> Any)

private fun failure(block: () -> Unit) = shouldThrow<AssertionError>(block)

/** The message of a wait that fails once the hook's first load has ended. */
private fun stuck(hook: () -> Any?): String = setup().timeout(Duration.ZERO).renderHook(hook).use {
    it.advance(Duration.ofMillis(10))
    failure { it.await { false } }.message.orEmpty()
}

class FailureWordingSpec :
    FunSpec({
        test("a matcher ends with the last action and what stopped it") {
            val page = html {
                form {
                    label {
                        +"Name"
                        textInput { required = true }
                    }
                    button { +"Go" }
                }
            }
            render(page).use { screen ->
                screen.get(byCss("button")).click()
                failure { screen should haveText("Sent") }.message shouldEndWith
                    "Last action: clicked button \"Go\". " +
                    "The form was not submitted, because textbox \"Name\" is required and empty."
            }
        }

        test("each promise matcher keeps the rejection as its cause, and the clue") {
            val error = IOException("offline")
            val rejected: Promise<*> = Promise.Rejected<String>(error)
            val matchers =
                listOf(
                    beIdle(),
                    bePending(),
                    beFulfilled(),
                    beFulfilledWith(1),
                    beAborted(),
                    beRejectedWith(Error::class),
                )
            for (matcher in matchers) failure { rejected should matcher }.cause shouldBeSameInstanceAs error
            failure { rejected shouldNot beRejectedWith(IOException::class) }.cause shouldBeSameInstanceAs error
            failure { withClue("the user") { rejected should beFulfilled() } }.message shouldStartWith
                "the user\nExpected the promise to be fulfilled"
            failure {
                assertSoftly {
                    rejected should beIdle()
                    rejected should bePending()
                }
            }.message shouldContain "to be pending"
        }

        test("each loading hook says that its deps keep changing") {
            val why = "Its deps keep changing: dependency 1 "
            stuck { usePromise(deps(Any())) { delay(10) } } shouldContain why + "is a new Object"
            stuck { useAsync(deps(arrayOf(1))) { delay(10) } } shouldContain why + "is a new array"
            stuck {
                val order = Any()
                useFlow(deps(Query("a") { order }), 0) {
                    flow {
                        delay(10)
                        emit(1)
                    }
                }
            } shouldContain why + "holds a new lambda"
        }
    })
