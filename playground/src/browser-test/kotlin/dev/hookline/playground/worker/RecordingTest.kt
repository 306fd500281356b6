package dev.hookline.playground.worker

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Mouse
import com.microsoft.playwright.options.MouseButton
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
        assertThat(test).containsOnlyOnce(".type(").contains("screen.advance(249.milliseconds)")
    }

    @Test
    fun `a replaced button, menus, hovers, drags, places and scrolling are repeated`() = inTab {
        write(
            """
            static Node preview() {
              var log = useState("log");
              var started = useState(false);
              var over = useState(false);
              Consumer<String> note = what -> log.update(all -> all + " " + what);
              return div(
                  started.get() ? button("Going").key("b").onClick(e -> note.accept("on"))
                      : button("Start").key("a").onClick(e -> started.set(true)),
                  span("File").on("contextmenu", e -> { e.preventDefault(); note.accept("menu"); }),
                  div(span("Row"), over.get() ? button("Edit").onClick(e -> note.accept("edit")) : null)
                      .on("mouseenter", e -> over.set(true)).on("mouseleave", e -> over.set(false)),
                  div("Pike").attr("draggable", "true").onDragStart(e -> note.accept("lift")),
                  div("Net").onDragOver(e -> e.preventDefault()).onDrop(e -> note.accept("drop")),
                  div("Bar").attr("style", "width: 200px")
                      .onClick(e -> note.accept("x" + (int) ((e.mouse().x() - e.target().boundingBox().x()) / 50))),
                  div(div("Long").attr("style", "height: 300px")).className("box")
                      .attr("style", "height: 30px; overflow: auto").on("scroll", e -> note.accept("scroll")),
                  input().attr("aria-label", "Word").onChange(e -> note.accept(e.value())),
                  p(log.get()));
            }
            """,
        )
        val test = recorded("Start", "log on menu edit lift drop x3 scroll xab") {
            preview.button("Start").click()
            expect(preview.button("Going")).isVisible()
            page.mouse().down(Mouse.DownOptions().setClickCount(2))
            page.mouse().up(Mouse.UpOptions().setClickCount(2))
            preview.getByText("File").click(Locator.ClickOptions().setButton(MouseButton.RIGHT))
            preview.getByText("Row").hover()
            preview.button("Edit").click()
            preview.getByText("Pike").hover()
            expect(preview.button("Edit")).isHidden()
            preview.getByText("Pike").dragTo(preview.getByText("Net"))
            preview.getByText("Bar").click(Locator.ClickOptions().setPosition(170.0, 5.0))
            preview.locator(".box").evaluate("box => box.scrollTop = 40")
            expect(preview).containsText("scroll")
            preview.getByLabel("Word").click()
            page.keyboard().type("ab")
            preview.getByLabel("Word").click(Locator.ClickOptions().setPosition(2.0, 8.0))
            page.keyboard().type("x\n")
        }
        assertThat(test).contains(".rightClick()", ".dragTo(", ".scrollTo(0, 40)").doesNotContain("doubleClick")
    }

    @Test
    fun `the page says what is left out, keeps an earlier recording, and shows the true time`() = inTab {
        write(
            """
            static Node preview() {
              var code = useState("none");
              useTimeout(Duration.ofSeconds(100), () -> {});
              return div(button("Roll").onClick(e -> code.set("" + UUID.randomUUID())), output(code.get()));
            }
            """,
        )
        startRecording("none")
        expect(this["#recorded"]).containsText("has not been run yet")
        expect(this["#timers"]).containsText(Regex("in 9[0-8]\\.").toPattern())
        expect(this["#clock-time"]).hasText("0.0 s")
        preview.button("Roll").click()
        expect(preview).not().containsText("none")
        click("Record")
        expect(this["#recorded[data-state=partial]"]).containsText("differs from run to run")
        val first = test

        click("Record")
        page.waitForCondition { test != first }
        expect(this["#notices"]).containsText("keeps its earlier test")
        click("Drafts")
        this["#drafts li > :first-child"].nth(1).click()
        assertThat(test).isEqualTo(first)
        expect(this["#recorded"]).isHidden()
    }

    /** Records [actions] once the preview shows [ready], until it shows [outcome]. Gives the test, which has passed. */
    private fun PlaygroundTab.recorded(ready: String, outcome: String, actions: () -> Unit): String {
        startRecording(ready)
        actions()
        expect(preview.locator("p").last()).hasText(outcome)
        click("Record")
        expect(this["#recorded"]).hasAttribute("data-state", Regex("passed|partial|failed").toPattern())
        assertThat(this["#recorded"].innerText())
            .describedAs(test).isEqualTo("The recorded test was run, and it passes.")
        assertThat(test).contains(outcome.takeLast(2) + "\"")
        return test
    }
}
