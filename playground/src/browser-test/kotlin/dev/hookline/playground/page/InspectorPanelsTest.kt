package dev.hookline.playground.page

import com.microsoft.playwright.Locator
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class InspectorPanelsTest : PlaygroundTest() {
    @Test
    fun `the timeline shows differences, values open as trees, and a past render scrolls beside its values`() = inTab {
        write(
            """
            record Todo(String title, boolean done) {}
            static final Component LIST = Component.named("long-list").render(() -> {
              State<List<Todo>> todos =
                  useLazyState(() -> IntStream.range(0, 150).mapToObj(n -> new Todo("task " + n, false)).toList());
              State<String> text = useState("the same words ".repeat(30) + "cat");
              return div(
                  button("Add").onClick(event ->
                      todos.update(all -> Stream.concat(all.stream(), Stream.of(new Todo("$MARKUP", false))).toList())),
                  button("Reword").onClick(event -> text.update(old -> old.replace("cat", "dog"))),
                  input().type("checkbox"), input().id("field"), output("" + todos.get().size()),
                  ul(each(todos.get(), todo -> li(todo.title()))).attr("style", "height: 80px; overflow: auto"),
                  p("End").attr("style", "margin-top: 2000px"));
            });
            """,
        )
        expect(preview.locator("output")).hasText("150")
        this["#tree summary"].first().click()
        this["#tree .parts summary"].nth(1).click()
        expect(this["#tree .parts .parts"].nth(1)).containsText("title \"task 1\"")
        click("Show more")
        preview.button("Add").click()
        expect(this["#tree .parts summary"].last()).containsText("150 Todo[title=\"$MARKUP\"")
        expect(this["#tree .parts .parts .value"].first()).isVisible()

        panel("Timeline")
        val newest = this["#renders label"].first()
        expect(newest.locator(".difference")).containsText("[150] Todo[title=\"$MARKUP\", done=false]")
        newest.locator("ins summary").click()
        expect(newest.locator("ins .parts")).containsText("done false")
        expect(this["#live"]).isChecked()
        preview.button("Reword").click()
        expect(newest.locator("del")).hasText("cat")
        expect(newest.locator("ins")).hasText("dog")
        expect(this["main img"]).hasCount(0)

        this["#renders input"].last().check()
        expect(past.locator("output")).hasText("150")
        past.locator("[type=checkbox]").click()
        past.locator("#field").pressSequentially("x")
        expect(past.locator("[type=checkbox]")).not().isChecked()
        expect(past.locator("#field")).isEmpty()
        past.locator("ul").hover()
        page.mouse().wheel(0.0, 300.0)
        expect(past.locator("li").first()).not().isInViewport()
        past.locator("output").hover()
        page.mouse().wheel(0.0, 3000.0)
        expect(past.getByText("End")).isInViewport()
        this["#renders input"].first().check()
        expect(past.locator("output")).hasText("151")
        expect(past.getByText("End")).isInViewport()

        this["#renders input"].last().check()
        panel("Components")
        expect(this["#tree-note"]).hasText("Values as they were at render 1.")
        expect(this["#tree .parts summary"].last()).containsText("149 Todo")
        click("Back to live")
        expect(this["#tree-note"]).isEmpty()
        expect(this["#tree .parts summary"].last()).containsText("150 Todo")
    }

    @Test
    fun `elements are picked by mouse and from the Accessibility panel, and the component hears nothing`() = inTab {
        write(
            """
            static final Component INNER = Component.named("in-shadow").render(() ->
                div(button(span("Send")).attr("disabled", ""), input().attr("aria-label", "Name")));
            static final Component OUTER = Component.named("the-form").render(() -> {
              State<Boolean> named = useState(false);
              return div(
                  INNER,
                  button(named.get() ? "Save" : "").id("save").onClick(event -> named.set(true)),
                  h2("Far down").attr("style", "margin-top: 2000px"));
            });
            static Node preview() { return OUTER; }
            """,
        )
        expect(preview).containsText("Send")
        // At this width the frame is drawn smaller than it is.
        this["#preview-width"].selectOption("1280")
        click("Pick")
        sent.clear()
        moveTo(preview.locator("#save"))
        expectOutlineOn(preview.locator("#save"))
        page.keyboard().press("Escape")
        expect(this["#pick"]).hasAttribute("aria-pressed", "false")
        expect(outline).hasCount(0)
        for ((element, finder) in mapOf(
            preview.getByText("Send") to """screen.get(byRole(Role.BUTTON).named("Send"))""",
            preview.getByLabel("Name") to """screen.get(byLabel("Name"))""",
        )) {
            click("Pick")
            moveTo(element)
            page.mouse().down()
            page.mouse().up()
            expect(this["#finder-code"]).hasValue(finder)
        }
        assertThat(sent).containsOnly("findElement")
        profile.grantPermissions(listOf("clipboard-read", "clipboard-write"))
        this["#finder"].button("Copy").click()
        expect(this["#finder-hint"]).hasText("Copied.")
        assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo("""screen.get(byLabel("Name"))""")
        this["#finder"].button("Close").click()
        this["#preview-width"].selectOption("")

        panel("Accessibility")
        expect(this["#violations"]).containsText("button-name")
        this["#violations > *"].hover()
        expectOutlineOn(preview.locator("#save"))
        preview.locator("#save").click()
        expect(this["#a11y-verdict"]).hasText("No violations")
        val rows = this["#a11y-tree > *"]
        expect(rows).containsText(arrayOf("button \"Send\" [disabled]", "textbox \"Name\"", "button \"Save\""))

        this["#a11y-tab"].focus()
        rows.first().press("End")
        expect(preview.locator("h2")).isInViewport()
        expectOutlineOn(preview.locator("h2"))
        page.keyboard().press("Enter")
        expect(this["#finder-code"]).hasValue("""screen.get(byRole(Role.HEADING).named("Far down"))""")
        expect(this["#finder-code"]).isFocused()
        page.keyboard().press("Escape")
        expect(rows.last()).isFocused()

        write("static Node preview() { return h1(\"Edited\"); }")
        expect(rows).hasText(arrayOf("heading \"Edited\" [level=1]"))
    }

    private val PlaygroundTab.outline get() = page.frameLocator("iframe[title=Preview]").locator("hookline-outline")

    /** Playwright's own `hover` would wait for the frame to take the mouse. */
    private fun PlaygroundTab.moveTo(element: Locator) {
        val (x, y) = element.evaluate(CENTRE) as List<*>
        val frame = this["iframe[title=Preview]"]
        val box = checkNotNull(frame.boundingBox())
        val scale = box.width / (frame.evaluate("it => it.offsetWidth") as Int)
        page.mouse().move(box.x + scale * (x as Number).toDouble(), box.y + scale * (y as Number).toDouble())
    }

    private fun PlaygroundTab.expectOutlineOn(element: Locator) =
        page.waitForCondition { outline.count() == 1 && outline.evaluate(CENTRE) == element.evaluate(CENTRE) }

    private companion object {
        const val CENTRE = """it => {
            const { x, y, width, height } = it.getBoundingClientRect();
            return [Math.round(x + width / 2), Math.round(y + height / 2)];
        }"""
    }
}
