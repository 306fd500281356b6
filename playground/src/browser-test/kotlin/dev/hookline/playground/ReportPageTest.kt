package dev.hookline.playground

import dev.hookline.html.Html.div
import dev.hookline.html.Html.p
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.DomTests.renderHtml
import dev.hookline.test.dom.Screen
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import kotlin.io.path.Path

/** The file that `Screen.writeReport` writes, in a real browser. */
@Tag("browser")
internal class ReportPageTest {
    @AutoClose
    private val page = chromium.newPage()
    private val captured = page.frameLocator("iframe")

    @AfterEach
    fun forgetMode() {
        System.clearProperty("hookline.report")
    }

    private fun open(screen: Screen) {
        page.navigate(screen.use { it.writeReport() }.toUri().toString())
    }

    @Test
    fun `a hostile page makes no request and runs nothing`() {
        val requests = mutableListOf<String>()
        val logged = mutableListOf<String>()
        page.onRequest { requests += it.url() }
        page.onConsoleMessage { logged += it.text() }
        open(renderHtml(Path("../test-dom/src/test/resources/usage/report/hostile.html")))
        expect(captured.locator("h1")).containsText("<img src=x")
        for (control in captured.locator("a[href], button, h2").all()) control.click()

        assertThat(requests).containsExactly(page.url())
        // The policy would log each load that it had to stop.
        assertThat(logged).noneMatch { it == "ran" || "Content Security Policy" in it }
        assertThat(page.frames().map { it.url() }).containsExactly(page.url(), "about:srcdoc")
    }

    @Test
    fun `the mouse and the keyboard move through styled steps`() {
        System.setProperty("hookline.report", "steps")
        val screen =
            renderHtml(
                """
                <div><template shadowrootmode=open>
                  <style>[popover] { color: rgb(1, 2, 3) }</style>
                  <button popovertarget=tip>Help</button><p id=tip popover>Be brief</p>
                </template></div>
                """,
            )
        screen.get(byText("Help")).click()
        open(screen)
        val tip = captured.locator("#tip")
        expect(tip).isVisible()
        expect(tip).hasCSS("color", "rgb(1, 2, 3)")

        page.button("0 opened the page").click()
        expect(tip).isHidden()
        page.keyboard().press("ArrowRight")
        expect(tip).isVisible()
        expect(page.locator("[aria-current]")).containsText("clicked button \"Help\"")
    }

    @Test
    fun `an element stays where a parser would not have put it`() {
        open(render(p(div("Block"))))
        expect(captured.locator("p > div")).hasText("Block")
    }
}
