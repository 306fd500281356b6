package dev.hookline.playground.page

import com.microsoft.playwright.Page
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.within
import org.junit.jupiter.api.Test

internal class RoomTest : PlaygroundTest() {
    @Test
    fun `the panes are resized by pointer and by keys, and keep their sizes over a reload`() = inTab {
        page.setViewportSize(1366, 657)
        assertThat(this["#stage"].box.height).isGreaterThan(320.0)
        val width = this["#writing"].box.width
        val edge = this["#editor-edge"].box

        page.mouse().move(edge.x + 4, 200.0)
        page.mouse().down()
        page.mouse().move(edge.x + 204, 200.0)
        page.mouse().up()
        this["#preview-edge"].press("End")
        reload()

        assertThat(this["#writing"].box.width).isCloseTo(width + 200, within(2.0))
        expect(this["#preview-edge"]).hasAttribute("aria-valuenow", "85")
        this["#editor-edge"].dblclick()
        assertThat(this["#writing"].box.width).isCloseTo(width, within(1.0))
    }

    @Test
    fun `sizes that version 1 stored still hold`() = inTab {
        page.evaluate("text => localStorage.setItem('hookline.view', text)", sample("view-v1.json"))
        reload()

        expect(this["#editor-edge"]).hasAttribute("aria-valuenow", "35")
        expect(this["#preview-width"]).hasValue("768")
        expect(this["#preview-dark"]).hasAttribute("aria-pressed", "true")
    }

    @Test
    fun `a component sees the chosen width and scheme, and the keys that run the code work in it`() = inTab {
        // Playwright's own emulation would answer for every frame.
        page.emulateMedia(Page.EmulateMediaOptions().setColorScheme(null))
        write(
            """
            static Node preview() {
              boolean wide = BrowserHooks.useMediaQuery("(min-width: 1000px)");
              boolean dark = BrowserHooks.useMediaQuery("(prefers-color-scheme: dark)");
              useEffect(deps(), () -> System.out.println("mounted"));
              return div(p((wide ? "wide" : "narrow") + (dark ? " dark" : " light")), input());
            }""",
        )
        expect(preview).hasText("narrow light")

        this["#preview-width"].selectOption("1280")
        click("Dark")
        expect(preview).hasText("wide dark")
        assertThat(this["iframe[title=Preview]"].box.width)
            .isCloseTo(this["#stage"].box.width, within(1.0))

        preview.locator("input").press("Control+Enter")
        expect(this["#console pre"]).hasCount(2)
    }

    @Test
    fun `on a phone every control is whole`() = inTab {
        page.setViewportSize(400, 800)
        for (tab in listOf("Code", "Test")) {
            panel(tab)
            val cut = page.evaluate(
                """() => [...document.querySelectorAll(".masthead :is(a, button), .bar :is(button, select)")]
                    .filter((it) => it.getBoundingClientRect().right > it.parentElement.getBoundingClientRect().right + 1
                        || it.getBoundingClientRect().right > innerWidth)
                    .map((it) => it.id)""",
            )
            assertThat(cut as List<*>).isEmpty()
        }
    }
}
