package dev.hookline.playground.page

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.WebSocketRoute
import com.microsoft.playwright.options.ColorScheme
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class CompletionTest : PlaygroundTest() {
    private val PlaygroundTab.list get() = this[".ace_autocomplete:visible"]
    private val PlaygroundTab.tooltip get() = this[".ace_doc-tooltip:visible"]

    private fun PlaygroundTab.type(text: String) = page.keyboard().type(text)

    private fun PlaygroundTab.press(vararg keys: String) = keys.forEach(page.keyboard()::press)

    @Test
    fun `names and members are listed with their docs, and taken by Tab or a click`() = inTab {
        write("/** {@code $MARKUP} */ static int fishCount;\nstatic void f() {")
        append("\nuse")
        expect(tooltip).containsText(" use(")
        type("SyncEx")
        expect(tooltip).containsText("useSyncExternalStore(")
        press("Tab")
        type("();\nvar n = useState(-fishC")
        expect(tooltip).containsText(MARKUP)
        expect(tooltip.locator("img")).hasCount(0)
        press("Tab")
        type(");\nn.")
        // Ace takes the click on a layer above its text.
        list.locator(".ace_line").getByText("update").click(Locator.ClickOptions().setForce(true))
        type("(x -> x);\nBigDecim")
        expect(tooltip).containsText("Adds import java.math.BigDecimal;")
        press("Tab")
        type(" price;")
        assertThat(code).startsWith("import java.math.BigDecimal;\n\n/**")
        assertThat(code.lines().takeLast(4).map(String::trim)).containsExactly(
            "useSyncExternalStore();",
            "var n = useState(-fishCount);",
            "n.update(x -> x);",
            "BigDecimal price;",
        )

        writeTest("class FishTest { int n =")
        type(" ")
        press("Control+Space")
        type("fishC")
        expect(list).containsText("fishCount")
    }

    @Test
    fun `Enter takes an entry only after an arrow key, however late the list comes`() {
        val held = ArrayDeque<() -> Unit>()
        profile.routeWebSocket({ "/socket" in it }) { page: WebSocketRoute ->
            page.connectToServer().onMessage { frame ->
                val text = frame.text().orEmpty()
                if (text.startsWith("""{"type":"completions"""")) held += { page.send(text) } else page.send(text)
            }
        }
        inTab {
            fun awaitAnswer() = page.waitForCondition(held::isNotEmpty)
            fun releaseUntilListed() = page.waitForCondition {
                held.removeFirstOrNull()?.invoke()
                list.isVisible
            }
            expect(preview).containsText("Fish caught")
            write("static void f(String s) {")
            append("\ns.")
            awaitAnswer()
            type("\n")
            held.removeFirst()()
            type("length();\ns.")
            awaitAnswer()
            type("isE")
            releaseUntilListed()
            expect(tooltip).containsText("isEmpty()")
            type("\n;s.")
            releaseUntilListed()
            type("strip")
            press("ArrowDown", "Enter")
            assertThat(code.lines().drop(1).map(String::trim))
                .containsExactly("s.", "length();", "s.isE", ";s.stripIndent")
        }
    }

    @Test
    fun `the find box, the list and its tooltip are dark in dark mode, and fit a phone`() = inTab {
        page.emulateMedia(Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK))
        page.setViewportSize(400, 800)
        write("Object f =")
        press("ControlOrMeta+f")
        expect(this[".ace_search"]).isVisible()
        append(" useState(0).")
        expect(tooltip).isVisible()
        val parts = this[".ace_search, .ace_search_field, .ace_searchbtn, .ace_autocomplete, .ace_tooltip"]
        val faulty = parts.evaluateAll(
            """all => all.filter(it => {
                const box = it.getBoundingClientRect();
                const red = getComputedStyle(it).backgroundColor.match(/\d+/)[0];
                return red > 80 || box.left < 0 || box.right > innerWidth;
            }).map(it => it.className)""",
        )
        assertThat(faulty as List<*>).isEmpty()
    }
}
