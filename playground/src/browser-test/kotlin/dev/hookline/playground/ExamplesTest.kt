package dev.hookline.playground

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class ExamplesTest : BrowserTest() {
    @Test
    fun `the counter counts, in each tab by itself, until it is restarted`() {
        val server = serve()
        val (first, second) = open(server) to open(server)
        repeat(3) { first.button("Increment").click() }
        second.button("Decrement").click()
        expect(first.locator("output")).hasText("3")
        expect(second.locator("output")).hasText("-1")

        first.button("Restart").first().click()
        expect(first.locator("output")).hasText("0")
        first.button("Increment").click()
        expect(first.locator("output")).hasText("1")
    }

    @Test
    fun `a to-do is added, ticked and removed without leaving the page`() {
        val page = open()
        val address = page.url()
        val title = "<img src=x> & \"milk\" 🥛"
        page.getByLabel("New todo").fill(title)
        page.button("Add").click()
        expect(page.locator("li span")).hasText(arrayOf(title))
        expect(page.getByLabel("New todo")).hasValue("")
        expect(page.locator(".todos p")).hasText("1 of 1 left")

        page.locator("li span").click()
        expect(page.locator(".todos p")).hasText("0 of 1 left")
        expect(page.locator("li input")).isChecked()

        page.button("Remove $title").click()
        expect(page.locator("li")).hasCount(0)
        assertThat(page.url()).isEqualTo(address)
    }

    @Test
    fun `to-dos typed in one burst over a slow socket come out whole and apart`() {
        val page = open(delayMillis = 200)
        val field = page.getByLabel("New todo")
        field.typeFast("buy milk\nwalk the dog around the block\naa\naaa\nand then")
        expect(page.locator("li span"))
            .hasText(arrayOf("buy milk", "walk the dog around the block", "aa", "aaa"))
        expect(field).hasValue("and then")
        assertThat(field.caret()).isEqualTo(8)
    }

    @Test
    fun `the page shows each example's source`() {
        expect(open().getByLabel("Counter.java")).containsText("useState(0)")
    }

    @Test
    fun `the page says when the server is gone`() {
        val server = serve()
        val page = open(server)
        expect(page.locator("output")).hasText("0")
        server.close()
        expect(page.locator(".status")).hasText(arrayOf("Stopped", "Stopped"))
        expect(page.locator(".problem").first()).containsText("The server is gone")
    }
}
