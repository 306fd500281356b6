package dev.hookline.playground.page

import dev.hookline.playground.expect
import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PlaygroundServer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class DraftsTest : PlaygroundTest() {
    private fun PlaygroundTab.store(id: String, text: String) =
        page.evaluate("([id, text]) => localStorage.setItem('hookline.draft.' + id, text)", listOf(id, text))

    private fun PlaygroundTab.stored(id: String) =
        page.evaluate("id => localStorage.getItem('hookline.draft.' + id)", id)

    private fun PlaygroundTab.openDraft(title: String) {
        click("Drafts")
        this["#drafts"].getByText(title).click()
    }

    @Test
    fun `the last keystroke survives a reload and the choice of an example`() = inTab {
        this["#title"].fill(MARKUP)
        writeTest("// my test")
        panel("Code")
        append("// mine")
        reload()
        assertThat(code).endsWith("// mine")

        example("Debounce")
        reload()
        assertThat(code).contains("useDebounced")
        openDraft(MARKUP)
        assertThat(code).endsWith("// mine")
        assertThat(test).isEqualTo("// my test")
    }

    @Test
    fun `two tabs that edit one draft each keep their own text`() {
        val first = open().apply { append("// both") }
        val second = open().apply { append(" second") }
        first.append(" first")
        listOf(first, second).forEach(PlaygroundTab::reload)
        assertThat(first.code).endsWith("// both first")
        assertThat(second.code).endsWith("// both second")
    }

    @Test
    fun `a stored draft of version 1 opens and runs`() = inTab {
        store("sample", sample("draft-v1.json"))
        openDraft("Sample é")
        expect(preview).hasText("Hello, 🎣")
        assertThat(test).isEqualTo("// No test yet\n")
    }

    @Test
    fun `drafts that are damaged or newer are reported and left as they are`() = inTab {
        val texts = mapOf("damaged" to "{\"version\":1,\"sou", "newer" to """{"version":2,"files":[]}""")
        texts.forEach { (id, text) -> store(id, text) }
        page.evaluate("""() => sessionStorage.setItem("hookline.open", '{"kind":"draft","id":"newer"}')""")
        reload()
        expect(this["#notices"]).containsText("A draft cannot be read")
        append("// more")
        assertThat(texts.mapValues { stored(it.key) }).isEqualTo(texts)

        val download = page.waitForDownload { openDraft("newer playground") }
        assertThat(download.path()).hasContent(texts.getValue("newer"))
    }

    @Test
    fun `full storage is reported, and the draft is saved once there is room`() = inTab {
        page.evaluate(
            """() => {
                let filler = "";
                for (let size = 1 << 23; size >= 1; size /= 2) {
                    try { localStorage.setItem("hookline.draft.filler", filler + "x".repeat(size)); filler += "x".repeat(size); } catch {}
                }
            }""",
        )
        append("// precious")
        expect(this["#notices"]).containsText("storage is full")
        expect(this["#saved"]).hasText("Not saved")

        example("Debounce")
        page.onceDialog { it.accept() }
        click("Drafts")
        click("Delete Unreadable draft")
        expect(this["#notices"]).not().containsText("storage is full")
        reload()
        openDraft("Counter")
        assertThat(code).endsWith("// precious")
    }

    @Test
    fun `the page outlasts a restart of the server, and runs what was typed meanwhile`() {
        val options = LaunchOptions(port = 0, secretFile = secretFile)
        val (tab, port) = PlaygroundServer(options).use { first ->
            open(first.address).apply { expect(this["#status"]).not().hasText("Connecting") } to first.address.port
        }
        expect(tab["#status"]).hasText("Not connected")
        tab.write("""static Node preview() { return p("Typed offline"); }""")
        PlaygroundServer(options.copy(port = port)).use {
            expect(tab.preview).hasText("Typed offline")
            tab.reload()
            expect(tab.preview).hasText("Typed offline")
        }
    }

    @Test
    fun `a page without the secret says so, and connects once another tab has it`() {
        val tab = open(server.address.resolve("/"))
        expect(tab["#notices"]).containsText("secret")
        open().page.close()
        expect(tab.preview).containsText("Fish caught")
    }
}
