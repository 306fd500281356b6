package dev.hookline.playground.page

import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class TestTabTest : PlaygroundTest() {
    @Test
    fun `each result is shown, a failure with its message and line`() = inTab {
        expect(preview).containsText("Fish caught")
        writeTest(test.replace("""hasText("10")""", """hasText("$MARKUP")"""))
        page.keyboard().press("ControlOrMeta+Enter")
        expect(this["#test-summary"]).hasText("1 failed, 1 passed")
        expect(this["#test-results .passed"]).containsText("clearsOnlyWhenThereIsACount")
        expect(this["#test-results .failed"]).containsText(MARKUP)
        expect(this["#test-results .failed > button"]).hasText("Line ${test.lines().indexOfFirst { MARKUP in it } + 1}")

        writeTest("class SnippetTest {\n  int n = true;\n}")
        click("Run tests")
        expect(this["#test-summary"]).hasText("The test does not compile.")
        expect(this["#test-problems"]).containsText("Line 2")
    }

    @Test
    fun `a recorded JUnit test passes, and the test that was there is kept`() = inTab {
        example("To-do list")
        writeTest("// My own test")
        recordThenRun("0 of 0 left") {
            preview.getByLabel("New todo").pressSequentially(AWKWARD)
            preview.button("Add").click()
            preview.locator("li input").check()
            expect(preview).containsText("0 of 1 left")
        }
        assertThat(test).contains("@Test", "New todo", "byRole", "0 of 1 left")

        click("Drafts")
        this["#drafts li > :first-child"].last().click()
        assertThat(test).isEqualTo("// My own test")
    }

    @Test
    fun `a recorded Kotest test passes`() = inTab {
        write(
            """
            val GREETER = Component.named("greeter-form").render {
                var name by useState("")
                var greeted by useState("nobody")
                div(
                    label(text("Name"), input().value(name).onInput { name = it.value() }),
                    button("Greet").onClick { greeted = name },
                    p("Hello, " + greeted),
                )
            }
            """,
            "kotlin",
        )
        recordThenRun("Hello, nobody") {
            preview.getByLabel("Name").pressSequentially(AWKWARD)
            preview.button("Greet").click()
            expect(preview).containsText("Hello, $AWKWARD")
        }
        assertThat(test).contains("io.kotest", "Greet", "Hello, ")
    }

    private fun PlaygroundTab.recordThenRun(ready: String, actions: () -> Unit) {
        startRecording(ready)
        actions()
        click("Record")
        click("Run tests")
        expect(this["#test-summary"]).hasText("1 passed")
    }

    private companion object {
        const val AWKWARD = "\"a\" \\u0041 \${b} {Enter} */ é"
    }
}
