package dev.hookline.playground.mirror

import com.google.gson.JsonParser
import com.microsoft.playwright.Locator
import dev.hookline.Hooks.*
import dev.hookline.html.Html.*
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** Controls over a socket that takes 200 ms each way. An `output` shows what the server holds. */
internal class MirrorEditingTest : MirrorViewTest() {
    private fun field(initial: String = "", rewrite: (String) -> String): Pair<Locator, Locator> {
        val preview = show(DELAY) {
            val text = useState(initial)
            div(input().value(text.get()).onInput { text.set(rewrite(it.value())) }, output(text.get()))
        }
        return preview.locator("input") to preview.locator("output")
    }

    @Test
    fun `fast typing in the middle of a rewritten field loses no character and keeps the caret`() {
        val (field, held) = field("[]", String::uppercase)
        field.press("End")
        field.press("ArrowLeft")
        field.typeFast("the quick brown fox jumps over the lazy dog")
        expect(held).hasText("[THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG]")
        expect(field).hasValue("[THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG]")
        assertThat(field.caret()).isEqualTo(44)
    }

    @Test
    fun `refused characters are taken out, and the caret stays with its text`() {
        val (field, held) = field("00") { it.filter(Char::isDigit) }
        field.press("End")
        field.press("ArrowLeft")
        field.typeFast("1a2bb3 and so on up to 4, 5 or 6 ...")
        expect(held).hasText("01234560")
        expect(field).hasValue("01234560")
        assertThat(field.caret()).isEqualTo(7)
    }

    @Test
    fun `a number field keeps text that means its number`() {
        val preview = show(DELAY) {
            val amount = useState(1.0)
            div(
                input().type("number").value(amount).onInput { amount.set(it.value().toDoubleOrNull() ?: Double.NaN) },
                output("${amount.get()}"),
            )
        }
        val field = preview.locator("input")
        field.press("Control+a")
        for ((keys, held) in listOf("-2" to "-2.0", "5." to "-25.0", "50" to "-25.5", "e1" to "-255.0")) {
            field.typeFast(keys)
            expect(preview.locator("output")).hasText(held)
        }
        expect(field).hasValue("-25.50e1")
    }

    @Test
    fun `a composition is not cut short by a patch`() {
        val (field, held) = field(rewrite = String::uppercase)
        val input = field.page().context().newCDPSession(field.page())
        fun send(method: String, json: String) = input.send(method, JsonParser.parseString(json).asJsonObject)
        field.focus()
        send("Input.imeSetComposition", """{"text": "ni", "selectionStart": 2, "selectionEnd": 2}""")
        expect(held).hasText("NI")
        assertThat(field.inputValue()).isEqualTo("ni")
        send("Input.insertText", """{"text": "你a"}""")
        expect(field).hasValue("你A")
    }

    @Test
    fun `a prevented key types nothing, submits nothing and moves no focus`() {
        val preview = show(DELAY) {
            val log = useState("")
            form(
                input()
                    .onKeyDown { if (it.key() in setOf("x", "Enter", "Tab")) it.preventDefault() }
                    .onInput { event -> event.value().let { value -> log.update { "$it $value" } } },
                button("Send"),
                output(log.get()),
            ).onSubmit { log.update { "$it submit" } }
        }
        val field = preview.locator("input")
        field.typeFast("axb\ncx")
        field.press("Tab")
        expect(field).isFocused()
        expect(field).hasValue("abc")
        expect(preview.locator("output")).hasText("a ab abc")
    }

    @Test
    fun `a prevented key has no say over what follows its release elsewhere`() {
        val preview = show(DELAY) {
            val log = useState("")
            div(
                if (log.get().isEmpty()) {
                    button("Once").onKeyDown {
                        it.preventDefault()
                        log.set("key")
                    }
                } else {
                    null
                },
                input().onInput { log.set(it.value()) },
                output(log.get()),
            )
        }
        val keyboard = preview.page().keyboard()
        preview.locator("button").focus()
        keyboard.down("a")
        expect(preview.locator("output")).hasText("key")
        keyboard.up("a")
        preview.locator("input").fill("dictated")
        expect(preview.locator("output")).hasText("dictated")
    }

    @Test
    fun `controlled boxes, radio buttons and selects return to what the component allows`() {
        val preview = show(DELAY) {
            val size = useState("s")
            val choose = { value: String -> if (value != "l") size.set(value) }
            val sizes = listOf("s", "m", "l")
            div(
                input().type("checkbox").checked(false),
                each(sizes) { name ->
                    input().key(name).type("radio").name("size").id(name)
                        .checked(size.get() == name).onChange { choose(name) }
                },
                select(each(sizes) { option(it).key(it) }).value(size.get()).onChange { choose(it.value()) },
            )
        }
        val select = preview.locator("select")
        preview.locator("#m").click()
        expect(select).hasValue("m")
        preview.locator("#l").click()
        expect(preview.locator("#m")).isChecked()
        select.selectOption("l")
        expect(select).hasValue("m")
        select.selectOption("s")
        expect(preview.locator("#s")).isChecked()
        preview.locator("[type=checkbox]").click()
        expect(preview.locator("[type=checkbox]")).not().isChecked()
    }

    @Test
    fun `the server hears details open, resets a form and follows no link`() {
        val preview = show(DELAY) {
            val heard = useState("")
            form(
                details(summary("More"), input().attr("value", "first")).on("toggle") {
                    heard.set("open=${it.target().attribute("open") != null}")
                },
                button("Reset").type("reset"),
                a("Away").href("/away").onClick { heard.set("link") },
                output(heard.get()),
            )
        }
        preview.locator("summary").click()
        expect(preview.locator("output")).hasText("open=true")
        preview.locator("input").fill("second")
        preview.locator("button").click()
        expect(preview.locator("input")).hasValue("first")
        preview.locator("a").click()
        expect(preview.locator("output")).hasText("link")
    }

    @Test
    fun `an edit over the limit is refused in the page, which keeps the text and goes on`() {
        val (field, held) = field { it }
        field.fill("x".repeat(1_000_001))
        expect(field.page().locator(".problem").first()).containsText("the limit is 1000000")
        assertThat(field.inputValue().length).isEqualTo(1_000_001)
        field.fill("short")
        expect(held).hasText("short")
    }

    private companion object {
        const val DELAY = 200
    }
}
