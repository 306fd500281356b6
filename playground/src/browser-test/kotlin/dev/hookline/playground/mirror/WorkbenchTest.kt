package dev.hookline.playground.mirror

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.options.ColorScheme
import com.microsoft.playwright.options.MouseButton
import dev.hookline.playground.expect
import dev.hookline.playground.islands.Site
import dev.hookline.playground.islands.fetch
import dev.hookline.playground.islands.island
import dev.hookline.playground.page.PlaygroundTest
import dev.hookline.playground.page.button
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.io.File

private val SOURCE = File("src/test/java/dev/hookline/playground/mirror/Workbench.java").readText()

private const val DROP_FILE = """(target) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(["trout"], "catch.txt"));
  target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  document.getElementById("fish").dispatchEvent(new DragEvent("dragend", { bubbles: true }));
}"""

/** One tour of the [Workbench] must go the same way in the preview and in an island. */
internal class WorkbenchTest : PlaygroundTest() {
    @Test
    fun `the preview has a window, and a history of its own`() = inTab {
        expect(this["#address"]).isHidden()
        write(SOURCE.substringAfter(";"))
        val body = page.frameLocator("iframe[title=Preview]").locator("body")
        val route = body.locator(".route")
        expect(route).hasText("/ null #")
        Tour(page, body).take()

        val editor = page.url() to page.evaluate("history.length")
        body.getByText("Away").click()
        expect(this["#address-path"]).hasValue("/away?to=sea")
        body.getByText("Jump").click()
        expect(route).hasText("/away sea #pad")
        expect(body.locator("#pad:target")).isAttached()
        click("Back")
        expect(route).hasText("/away sea #")
        body.button("Return").click()
        expect(route).hasText("/ null #")
        expect(this["#address-back"]).isDisabled()
        click("Forward")
        expect(route).hasText("/away sea #")

        write(SOURCE.substringAfter(";").replace("\"Swap\"", "\"Edited\""))
        expect(body.button("Edited")).isVisible()
        expect(route).hasText("/away sea #")
        this["#address-path"].fill("//elsewhere.test/typed?to=lake")
        this["#address-path"].press("Enter")
        expect(route).hasText("/typed lake #")
        click("Reset")
        expect(route).hasText("/ null #")
        assertThat(page.url() to page.evaluate("history.length")).isEqualTo(editor)
    }

    @Test
    fun `islands share the page's window and history`() {
        Site { island(Workbench.preview()) + island(Workbench.ROUTES) + "<input id=other>" }.use { site ->
            assertThat(site.fetch("/?to=river").body()).contains("/ river #")
            val page = profile.newPage().apply { delaySockets(30) }
            page.navigate("${site.origin}/?to=river#start")
            val body = page.locator("body")
            fun expectRoute(text: String) = expect(body.locator(".route")).hasText(arrayOf(text, text))
            expectRoute("/ river #start")
            Tour(page, body).take()

            page.locator("#other").focus()
            page.keyboard().down("s")
            page.keyboard().down("Shift")
            expect(body.locator("#keys")).hasText("keys [Shift]")
            listOf("s", "Shift").forEach(page.keyboard()::up)

            body.getByText("Away").last().click()
            expectRoute("/away sea #")
            body.button("Swap").first().click()
            expectRoute("/swapped null #")
            body.getByText("Jump").first().click()
            expectRoute("/swapped null #pad")
            assertThat(page.url()).isEqualTo("${site.origin}/swapped#pad")
            page.goBack()
            expectRoute("/swapped null #")
            body.button("Return").last().click()
            expectRoute("/ river #start")

            expect(page.locator("body > hookline-portals > #modal")).isAttached()
            page.locator("hookline-island").first().evaluate("island => island.remove()")
            expect(page.locator("hookline-portals")).hasCount(0)
            assertThat(site.errors).isEmpty()
        }
    }
}

private class Tour(private val page: Page, private val body: Locator) {
    private val keyboard = page.keyboard()

    fun take() {
        expectText("layout", "width 100.0 end false scrolled false dark false")
        body.evaluate("() => ['contextmenu', 'keydown'].forEach((t) => addEventListener(t, (e) => window.last = e))")
        point()
        edit()
        drag()
        openLayers()
        scroll()
    }

    private fun point() {
        val pad = body.locator("#pad")
        pad.click(Locator.ClickOptions().setButton(MouseButton.RIGHT).setPosition(10.0, 5.0))
        expectText("pointer", "RIGHT false at 10 of 120")
        assertThat(body.evaluate("() => last.defaultPrevented")).isEqualTo(true)
        expectText("held", "held false")
        page.mouse().down()
        expectText("held", "held true")
        val box = checkNotNull(pad.boundingBox())
        page.mouse().move(box.x + 70, box.y + 5)
        expectText("pointer", "NONE true at 70 of 120")
        page.mouse().move(box.x - 5, box.y)
        page.mouse().up()
        expectText("held", "held false")
        pad.hover()
        page.mouse().wheel(0.0, -40.0)
        expectText("pointer", "wheel -40.0")
        page.setViewportSize(1400, 1000)
        expectText("pointer", "resized")
        clickOutside()
        expectText("pointer", "outside")
        keyboard.down("Shift")
        expectText("keys", "keys [Shift]")
        keyboard.up("Shift")
        expectText("keys", "keys []")
    }

    private fun edit() {
        val field = body.locator("#field")
        field.pressSequentially("tout")
        repeat(3) { keyboard.down("ArrowLeft") }
        keyboard.up("ArrowLeft")
        expectText("editing", "ArrowLeft true")
        keyboard.press("r")
        expectText("editing", "insertText r 2")
        keyboard.press("ArrowUp")
        body.button("Select").click()
        expectText("editing", "caret 2")
        expect(field).isFocused()
        assertThat(field.evaluate("field => [field.selectionStart, field.selectionEnd]")).isEqualTo(listOf(1, 3))
        body.button("Copy").click()
        expectText("copied", "copied pike null")
        field.press("ControlOrMeta+v")
        expectText("editing", "pasted pike")
        expect(field).hasValue("trout")
    }

    private fun drag() {
        body.locator("#fish").dragTo(body.locator("#rock"))
        expectText("dragging", "end;")
        body.locator("#fish").dragTo(body.locator("#net"))
        expectText("dragging", "end;pike[];end;")
        body.locator("#net").evaluate(DROP_FILE)
        expectText("dragging", "end;pike[];end;[trout];end;")
    }

    private fun openLayers() {
        val dismissals = listOf(::clickOutside, { keyboard.press("Escape") }, { body.button("Hide").click() })
        for ((opener, dismiss) in listOf("Menu", "Show", "Menu").zip(dismissals)) {
            body.button(opener).click()
            expectText("layers", "open true")
            expect(body.locator("#menu:popover-open")).isVisible()
            dismiss()
            expectText("layers", "open false")
            expect(body.locator("#menu")).isHidden()
        }
        body.button("Modal").click()
        expect(body.button("Stay")).isFocused()
        body.button("Stay").click()
        keyboard.press("Escape")
        expectText("layers", "cancel")
        expect(body.locator("#modal:modal")).isVisible()
        keyboard.press("Escape")
        expectText("layers", "closed")
        expect(body.locator("#modal")).isHidden()
        expect(body.button("Modal")).isFocused()
    }

    private fun scroll() {
        body.button("Last").click()
        expectText("layout", "width 100.0 end true scrolled true dark false")
        body.button("First").click()
        page.emulateMedia(Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK))
        expectText("layout", "width 150.0 end false scrolled false dark true")
    }

    /** Clicks the body's margin. */
    private fun clickOutside() {
        val pad = checkNotNull(body.locator("#pad").apply { scrollIntoViewIfNeeded() }.boundingBox())
        page.mouse().click(pad.x - 5, pad.y + 5)
    }

    private fun expectText(id: String, text: String) = expect(body.locator("#$id")).hasText(text)
}
