package docs

import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.Html.markup
import dev.hookline.html.Html.raw
import io.kotest.matchers.shouldBe
import kotlinx.html.div
import kotlinx.html.p
import kotlinx.html.stream.createHTML
import org.junit.jupiter.api.Test

class MarkupKotlinTest {
    private val comment = "<b>Hi</b>"

    @Test
    fun `a template engine does its own escaping`() {
        val node =
            raw(createHTML().div { p { +comment } }) // kotlinx.html
        renderToString(node).contains("<p>&lt;b&gt;Hi&lt;/b&gt;</p>") shouldBe true
    }

    @Test
    fun `the template is parsed and a value is not`() {
        val wrong = markup("<p>$comment</p>") // the comment is parsed as HTML
        val right = markup("<p>{}</p>", comment) // it stays text
        renderToString(wrong) shouldBe "<p><b>Hi</b></p>"
        renderToString(right) shouldBe "<p>&lt;b&gt;Hi&lt;/b&gt;</p>"
    }
}
