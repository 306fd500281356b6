package dev.hookline.playground.page

import com.microsoft.playwright.FrameLocator
import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.options.AriaRole
import dev.hookline.playground.button
import dev.hookline.playground.expect

/** The editor page, in a user's words. */
internal class PlaygroundTab(val page: Page) {
    /** What the running component has rendered. */
    val preview: Locator = frame("Preview").locator("#hookline-preview")

    /** The same for the render that is chosen in the timeline. */
    val past: Locator = frame("Past render").locator("#hookline-preview")

    val code: String get() = textOf("code")
    val test: String get() = textOf("test")

    /** The types of the messages that the page has sent to the server. */
    val sent = mutableListOf<String>()

    init {
        page.onWebSocket { socket ->
            socket.onFrameSent { frame ->
                sent += frame.text().orEmpty().substringAfter("\"type\":\"").substringBefore('"')
            }
        }
    }

    operator fun get(selector: String): Locator = page.locator(selector)

    fun visit(address: Any) {
        page.navigate(address.toString())
        awaitReady()
    }

    fun reload() {
        page.reload()
        awaitReady()
    }

    fun click(button: String) = page.button(button).click()

    fun panel(name: String) = page.getByRole(AriaRole.TAB, Page.GetByRoleOptions().setName(name)).click()

    fun example(title: String) {
        click("Examples")
        this["#examples button"].filter(Locator.FilterOptions().setHasText(title)).first().click()
    }

    /** Pastes [source] over the code. */
    fun write(source: String, language: String = "java") {
        if (this["#language"].inputValue() != language) this["#language"].selectOption(language)
        paste("code", source)
    }

    fun writeTest(source: String) = paste("test", source)

    /** Types at the end of the code. */
    fun append(text: String) {
        this["#code-editor textarea"].press("ControlOrMeta+End")
        page.keyboard().type(text)
    }

    /** Chooses Record once the preview shows [text], and waits for the fresh mount that a recording begins with. */
    fun startRecording(text: String) {
        expect(preview).containsText(text)
        val old = preview.locator("> *").first().elementHandle()
        val earlierTest = test
        panel("Test")
        click("Record")
        // The recorder's first text can bring a notice, which moves the preview from under a click.
        page.waitForCondition { test != earlierTest }
        // The frame hears of the mount after the editor does, and the nodes that it replaces look the same.
        page.waitForCondition { old.evaluate("it => it.isConnected") == false }
    }

    fun shareLink(): String {
        click("Share")
        expect(this["#link"]).isVisible()
        return this["#link"].inputValue().also { page.keyboard().press("Escape") }
    }

    private fun paste(editor: String, source: String) {
        panel(editor)
        val field = this["#$editor-editor textarea"]
        field.press("ControlOrMeta+a")
        field.evaluate(PASTE, source.trimIndent())
    }

    private fun awaitReady() = expect(this["body:not([inert])"]).isAttached()

    private fun frame(title: String): FrameLocator = page.frameLocator("iframe[title='$title']")

    private fun textOf(editor: String) = page.evaluate("id => ace.edit(id).getValue()", "$editor-editor") as String

    private companion object {
        const val PASTE = """(field, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }"""
    }
}

internal fun Locator.button(name: String): Locator =
    getByRole(AriaRole.BUTTON, Locator.GetByRoleOptions().setName(name).setExact(true))

internal val Locator.box get() = checkNotNull(boundingBox()) { "$this is not visible." }

/** Would add an element, and be noticed, if any part of the page parsed it. */
internal const val MARKUP = "<img src=x onerror=alert(1)>"
