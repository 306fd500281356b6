package dev.hookline.playground.worker

import dev.hookline.playground.expect
import dev.hookline.playground.page.PlaygroundTab
import dev.hookline.playground.page.PlaygroundTest
import dev.hookline.playground.page.button
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** Real gestures become test-dom's verbs. Each snippet logs what it hears, so a step that is lost or doubled fails. */
internal class RecordingTest : PlaygroundTest() {
    @Test
    fun `keys, edits, choices and the mouse are repeated by a JUnit test`() = inTab {
        write(
            """
            static Node preview() {
              var log = useState("log");
              Consumer<String> note = what -> log.update(all -> all + " " + what);
              return div(
                  form(label(text("Name"), input().name("name").onChange(e -> note.accept("changed"))))
                      .onSubmit(e -> note.accept(e.formData().get("name"))),
                  button("Next").onClick(e -> note.accept("next")),
                  label(input().type("checkbox").onChange(e -> note.accept("box")), text("Agree")),
                  label(text("Size"), select(option("S"), option("M")).onChange(e -> note.accept(e.value()))),
                  label(text("Age"), input().type("number").onInput(e -> note.accept("n" + e.value()))),
                  label(text("Day"), input().type("date").onChange(e -> note.accept(e.value()))),
                  p("Tip").on("mouseenter", e -> note.accept("in")).on("mouseleave", e -> note.accept("out")),
                  p("Twice").on("dblclick", e -> note.accept("twice")),
                  p(log.get()));
            }
            """,
        )
        val test = recorded("Twice", "log changed xAda next box M n4 n42 2030-01-31 in out twice") {
            preview.getByLabel("Name").click()
            page.keyboard().type("Adam")
            listOf("Backspace", "Home", "x", "Enter", "Tab", "Space").forEach(page.keyboard()::press)
            preview.getByText("Agree").click()
            preview.getByLabel("Size").selectOption("M")
            preview.getByLabel("Age").pressSequentially("42")
            preview.getByLabel("Day").fill("2030-01-31")
            preview.getByText("Tip").hover()
            preview.getByText("Twice").first().dblclick()
        }
        assertThat(test)
            .contains(""".type("Adam")""", """.press("Space")""", """.select("M")""", ".hover()", ".doubleClick()")
    }

    @Test
    fun `awkward text and a coroutine's delay are repeated by a Kotest test`() = inTab {
        write(
            """
            val Note = Component.named("slow-note").shadow().render {
                var note by useState("")
                var saves by useState(0)
                var saved by useState("")
                useLaunchedEffect(deps(saves)) { if (saves > 0) { delay(250); saved = note } }
                div(
                    label(text("Note"), textarea().value(note).onInput { note = it.value() }),
                    button("Save").onClick { saves++ },
                    p("log " + saved),
                )
            }
            """,
            "kotlin",
        )
        val typed = "\"\"\" \\u000a \\ \$a\n😀 */"
        val test = recorded("Save", "log $typed") {
            preview.getByLabel("Note").pressSequentially(typed)
            preview.button("Save").click()
        }
        assertThat(test).containsOnlyOnce(".type(").contains("screen.advance(250.milliseconds)")
    }

    /** Records [actions] once the preview shows [ready], until it shows [outcome]. Gives the test, having run it. */
    private fun PlaygroundTab.recorded(ready: String, outcome: String, actions: () -> Unit): String {
        startRecording(ready)
        actions()
        expect(preview.locator("p").last()).hasText(outcome)
        click("Record")
        page.waitForCondition { outcome.takeLast(2) + "\"" in test }
        click("Run tests")
        expect(this["#test-summary"]).hasText(Regex("passed|failed|compile").toPattern())
        assertThat(this["#test-summary"].innerText())
            .describedAs(this["#test-results"].innerText() + test).isEqualTo("1 passed")
        return test
    }
}
