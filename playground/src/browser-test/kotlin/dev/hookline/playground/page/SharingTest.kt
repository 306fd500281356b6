package dev.hookline.playground.page

import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class SharingTest : PlaygroundTest() {
    private val sampleFragment = sample("link-v1.txt").trim()

    @Test
    fun `a link carries the code and the test in its fragment, without the secret`() {
        val author = open()
        val source = """static Node preview() { return p("é 🎣 & #%"); }"""
        author.write(source)
        author.writeTest("// $MARKUP")
        val link = author.shareLink()
        assertThat(link)
            .startsWith("${server.address.resolve("/")}#v1.").doesNotContain(server.address.query.substringAfter('='))

        val reader = open(link)
        expect(reader["#held"]).isVisible()
        assertThat(reader.code to reader.test).isEqualTo(source to "// $MARKUP")
    }

    @Test
    fun `a stored link of version 1 does not run until it is trusted, whatever else is done`() {
        val tab = open("${server.address}$sampleFragment")
        fun PlaygroundTab.tryToRun() {
            expect(this["#status"]).hasText("Not run")
            append("// edited")
            page.keyboard().press("ControlOrMeta+Enter")
            listOf("kotlin", "java").forEach(this["#language"]::selectOption)
            listOf("#run", "#reset", "#run-tests", "#record").forEach { expect(this[it]).isDisabled() }
            page.waitForDownload { click("Export") }
            assertThat(sent).containsOnly("export")
        }
        tab.tryToRun()
        tab.reload()
        tab.tryToRun()
        open().tryToRun()

        tab.click("Trust and run")
        expect(tab.preview).hasText("Hello, 🎣")
        tab.reload()
        expect(tab.preview).hasText("Hello, 🎣")
    }

    @Test
    fun `a link that is pasted into an open page leaves its draft intact, even after an undo`() = inTab {
        append("// mine")
        expect(preview).containsText("Fish caught")
        visit(server.address.resolve("/$sampleFragment"))
        expect(this["#held"]).isVisible()
        expect(preview).isEmpty()

        click("Drafts")
        this["#drafts"].getByText("Counter").click()
        this["#code-editor textarea"].press("ControlOrMeta+z")
        assertThat(code).endsWith("// mine")
        expect(preview).containsText("Fish caught")
    }

    @Test
    fun `a link that is cut short or newer is refused with the reason`() {
        val cut = open("${server.address}${sampleFragment.dropLast(4)}")
        expect(cut["#notices"]).containsText("it is damaged")
        cut.visit(server.address.resolve("/#v2.abc"))
        expect(cut["#notices"]).containsText("newer playground")
        assertThat(cut.code).contains("click-counter")
    }
}
