package dev.hookline.playground.page

import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class OpeningTest : PlaygroundTest() {
    private fun PlaygroundTab.newDraft(title: String) {
        click("Drafts")
        click("New draft")
        this["#title"].fill(title)
    }

    @Test
    fun `a new draft's starter follows its language, and written code stays`() = inTab {
        newDraft("Mine")
        this["#language"].selectOption("kotlin")
        assertThat(code).startsWith("fun preview()")
        expect(this["#title"]).hasValue("Mine")
        this["#language"].selectOption("java")
        expect(preview).hasText("Hello")

        append("""static Node previewOther() { return p("Other"); }""")
        this["#preview-choice"].selectOption("previewOther")
        expect(preview).hasText("Other")
        reload()
        expect(preview).hasText("Other")
        page.goBack()
        expect(preview).hasText("Hello")

        this["#language"].selectOption("kotlin")
        assertThat(code).contains("static Node previewOther()")
    }

    @Test
    fun `the open draft can be deleted, and another tab shows it on without bringing it back`() {
        val first = open().apply { listOf("Older", "Doomed").forEach { newDraft(it) } }
        val second = open()
        expect(second["#title"]).hasValue("Doomed")
        val shown = second.code

        first.page.onceDialog { it.accept() }
        first.click("Drafts")
        first.click("Delete Doomed")
        expect(first["#title"]).hasValue("Older")
        expect(second["#saved"]).hasText("Deleted")
        assertThat(second.code).isEqualTo(shown)
        expect(first["#drafts b"]).hasText(arrayOf("Older"))

        second.click("Keep it")
        expect(first["#drafts b"]).hasText(arrayOf("Doomed", "Older"))
        expect(second["#notices"]).isEmpty()
    }
}
