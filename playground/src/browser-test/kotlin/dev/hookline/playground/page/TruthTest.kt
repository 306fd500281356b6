package dev.hookline.playground.page

import com.microsoft.playwright.Locator
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** What the page says of the program is so. */
internal class TruthTest : PlaygroundTest() {
    @Test
    fun `once an endless loop is fixed, the status is that of the new program`() = inTab {
        write("static Node preview() { System.out.println(\"looping\"); while (true) {} }")
        expect(this["#console"]).containsText("looping")
        write("static Node preview() { return p(\"mended\"); }")

        expect(preview).hasText("mended")
        expect(this["#status"]).hasText("Ready")
        expect(this["#notices"]).isEmpty()
    }

    @Test
    fun `an error stays on its line as the text moves, and its banner neither moves the page nor outstays it`() =
        inTab {
            val source = """
            static Node preview() {
              return div(button("Break").onClick(e -> Integer.parseInt("x")), button("Other"));
            }"""
            write(source)
            val place = preview.button("Break").box.y
            write("\n// One.\n// Two.\nnonsense;\n" + source.trimIndent())
            expect(this["#outdated-note"]).hasText("This is the last code that compiled.")

            preview.button("Break").click()
            val error = this["#code-problems li"].filter(Locator.FilterOptions().setHasText("NumberFormatException"))
            expect(error).containsText("Line 5")
            expect(banner).isVisible()
            assertThat(preview.button("Break").box.y).isEqualTo(place)
            preview.button("Other").click()
            expect(banner).isHidden()

            // The message comes before the next run could renew the list.
            val line = page.evaluate(
                """async () => {
                ace.edit("code-editor").session.insert({ row: 0, column: 0 }, "\n");
                await null;
                return document.querySelector("#code-problems li:last-child button").textContent;
            }""",
            )
            assertThat(line).isEqualTo("Line 6")
        }

    @Test
    fun `a draft that does not compile ends the program before it`() = inTab {
        write("nonsense")
        expect(this["#status"]).hasText("Does not compile")
        click("Drafts")
        click("New draft")
        write(
            """
            static Node preview() {
              TimerHooks.useInterval(Duration.ofMillis(20), () -> System.out.println("tick"));
              return p("ticking " + useState(1).get());
            }""",
        )
        expect(this["#console"]).containsText("tick")

        click("Drafts")
        this["#drafts li"].last().locator("button").first().click()
        expect(this["#status"]).hasText("Does not compile")

        expect(this["#console"]).isEmpty()
        expect(this["#tree"]).isEmpty()
        expect(this["#timers"]).isEmpty()
        expect(this["#outdated-note"]).isEmpty()
    }

    @Test
    fun `a control shows that it overrides, follows the component, explains a refusal and stays with its example`() =
        inTab {
            example("Star rating")
            val stars = this["#props input[type=number]"].first()
            val undo = this["#props .undo:visible"]
            val own = stars.inputValue()
            expect(undo).hasCount(0)

            stars.fill("1.5")
            expect(this["#props .refusal"].first()).containsText("1.5")
            stars.fill("1")
            expect(this["#props .refusal"].first()).isEmpty()
            preview.locator("button").nth(3).click()
            expect(stars).hasValue("4")
            undo.click()
            expect(stars).hasValue(own)
            expect(undo).hasCount(0)

            stars.fill("1")
            expect(undo).hasCount(1)
            example("Star rating")
            expect(stars).hasValue(own)
            expect(undo).hasCount(0)
        }

    @Test
    fun `an edit keeps the preview's own fields and where it was scrolled to, and Reset does not`() = inTab {
        fun source(title: String) = """
            static Node preview() {
              return div(p("$title").attr("style", "height: 2000px"),
                  input().id("name"), input().id("agree").attr("type", "checkbox"),
                  select(option("a"), option("b")),
                  div(p().attr("style", "height: 900px")).id("box").attr("style", "height: 50px; overflow: auto"));
            }"""
        val positions = { preview.evaluate("it => [scrollY, it.querySelector('#box').scrollTop]") }
        write(source("first"))
        preview.locator("#name").fill("Ada")
        preview.locator("#agree").check()
        preview.locator("select").selectOption("b")
        preview.evaluate("it => { scrollTo(0, 700); it.querySelector('#box').scrollTop = 300; }")

        write(source("second"))
        expect(preview).containsText("second")
        expect(preview.locator("#name")).hasValue("Ada")
        expect(preview.locator("#agree")).isChecked()
        expect(preview.locator("select")).hasValue("b")
        assertThat(positions()).isEqualTo(listOf(700, 300))

        click("Reset")
        expect(preview.locator("#name")).hasValue("")
        assertThat(positions()).isEqualTo(listOf(0, 0))
    }

    @Test
    fun `Record waits for the code in the editor, and refuses code that does not compile`() = inTab {
        write("static Node preview() { return p(\"old\"); }")
        expect(preview).hasText("old")
        write("nonsense")
        panel("Test")
        click("Record")
        expect(this["#test-summary"]).containsText("does not compile")

        page.evaluate(
            """() => {
                ace.edit("code-editor").setValue('static Node preview() { return p("new"); }');
                document.querySelector("#record").click();
            }""",
        )
        expect(this["#showing.recording"]).isVisible()
        expect(preview).hasText("new")
    }

    private val PlaygroundTab.banner get() = page.frameLocator("iframe[title=Preview]").locator("#hookline-problem")
}
