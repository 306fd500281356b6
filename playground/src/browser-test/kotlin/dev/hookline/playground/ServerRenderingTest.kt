package dev.hookline.playground

import com.microsoft.playwright.Browser
import dev.hookline.element.Component
import dev.hookline.element.Prop
import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.Html.markup
import dev.hookline.html.Html.raw
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File

@Tag("browser")
internal class ServerRenderingTest {
    @AutoClose
    private val page = chromium.newPage(Browser.NewPageOptions().setJavaScriptEnabled(false))

    @Test
    fun `shadow DOM is styled with scripts off`(@TempDir folder: File) {
        val hostile = "\n</textarea></style><b>&amp;"
        val card =
            Component.named("x-card")
                .props(Prop.ofString("tone").orElse("warm").reflected())
                .shadow()
                .styles(
                    """
                    p::after { content: "</style>" }
                    :host([tone=warm]) p { color: rgb(200, 0, 0) }
                    ::slotted(i) { color: rgb(0, 0, 200) }
                    """,
                ).render { raw("<p id=inside>Inside</p><slot></slot>") }
        val html =
            markup(
                """
                <html><style>p { font-weight: 700 }</style>
                <x-card><i>Slotted</i></x-card><p id=outside>Outside</p><textarea>{}</textarea>
                <script>document.getElementById("outside").remove()</script>
                """,
                hostile,
            )

        page.navigate(File(folder, "page.html").apply { writeText(renderToString(html, card)) }.toURI().toString())

        expect(page.locator("#inside")).hasCSS("color", "rgb(200, 0, 0)")
        expect(page.locator("#inside")).hasCSS("font-weight", "400")
        expect(page.locator("i")).hasCSS("color", "rgb(0, 0, 200)")
        expect(page.locator("#outside")).hasCSS("color", "rgb(0, 0, 0)")
        expect(page.locator("#outside")).hasCSS("font-weight", "700")
        expect(page.locator("textarea")).hasValue(hostile)
        assertThat(page.locator("#inside").evaluate("p => getComputedStyle(p, '::after').content"))
            .isEqualTo("\"</style>\"")
    }
}
