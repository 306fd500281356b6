package com.example

import dev.hookline.Hooks.*
import dev.hookline.coroutines.*
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import dev.hookline.test.kotest.*
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.*
import io.kotest.matchers.string.shouldContain
import io.ktor.client.HttpClient
import io.ktor.client.engine.mock.*
import io.ktor.client.request.get
import io.ktor.client.statement.bodyAsText
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.test.runTest

/** Goes wherever the versions of Kotest and of coroutines differ. */
class LibrariesTest :
    StringSpec({
        "matchers pass, fail and combine" {
            render(LAMP).use { screen ->
                val lamp = screen.get(byText("Dark"))
                lamp should (beVisible() and haveText("Dark"))
                lamp shouldNot beFocused()
                lamp should beFocused().invert()
                "Dark" should beVisible().contramap { text: String -> screen.get(byText(text)) }
                shouldThrow<AssertionError> { lamp should haveText("Lit") }.message shouldContain "Lit"
                shouldThrow<AssertionError> { lamp shouldNot haveText("Dark") }.message shouldContain "Dark"
            }
        }

        "an unmount cancels a coroutine" {
            var cancelled = false
            renderHook {
                useLaunchedEffect(deps()) {
                    try {
                        awaitCancellation()
                    } finally {
                        cancelled = true
                    }
                }
                1
            }.use { it should haveHistory(1) }
            cancelled shouldBe true
        }

        "a hook is a flow" {
            runTest { hookFlow { useToggle().on }.first() shouldBe false }
        }

        "Ktor's client runs beside them" {
            HttpClient(MockEngine { respond("Ada") }).use { it.get("/user").bodyAsText() shouldBe "Ada" }
        }

        "the extension says that it needs Kotest 6" {
            if (KotlinVersion.CURRENT.isAtLeast(2, 1)) {
                HooklineExtension()
            } else {
                repeat(2) {
                    shouldThrow<IllegalStateException> { HooklineExtension() }.message shouldContain
                        "needs Kotest 6.0 or later, but this program has Kotest 5.9.1"
                }
            }
        }
    })
