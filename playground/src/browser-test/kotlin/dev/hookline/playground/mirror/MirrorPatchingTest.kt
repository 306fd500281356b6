package dev.hookline.playground.mirror

import dev.hookline.Hooks.*
import dev.hookline.element.Component
import dev.hookline.html.Element
import dev.hookline.html.Html.*
import dev.hookline.html.Svg.circle
import dev.hookline.html.Svg.svg
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class MirrorPatchingTest : MirrorViewTest() {
    @Test
    fun `a reordered field keeps its node, text, focus and caret`() {
        val preview = show {
            val order = useState(listOf("a", "b", "c"))
            div(each(order.get()) { input().key(it).id(it) }).onKeyDown {
                if (it.key() == "Enter") order.update { ids -> ids.drop(1) + ids.first() }
            }
        }
        val field = preview.locator("#a")
        val node = field.elementHandle()
        field.typeFast("kept")
        field.press("ArrowLeft")
        field.press("Enter")
        expect(preview.locator("input").last()).hasId("a")
        assertThat(node.evaluate("it => [it === document.activeElement, it.value, it.selectionStart]"))
            .isEqualTo(listOf(true, "kept", 3))
    }

    @Test
    fun `SVG is patched in its namespace`() {
        val preview = show {
            val radius = useState(4)
            svg(circle().attr("r", "${radius.get()}").onClick { radius.set(9) }).attr("viewBox", "-10 -10 20 20")
        }
        val circle = preview.locator("circle")
        circle.click()
        expect(circle).hasAttribute("r", "9")
        assertThat(circle.evaluate("it => [it.getBBox().width, it.ownerSVGElement.viewBox.baseVal.width]"))
            .isEqualTo(listOf(18, 20))
    }

    @Test
    fun `a drawing has the elements that the browser's parser would make`() {
        val drawing = "<svg><dc:title>Pike</dc:title><desc><b>a</b></desc></svg>"
        val names = show { raw(drawing) }.locator("svg")
            .evaluate("it => [...it.querySelectorAll('*')].map(e => `\${e.localName} \${e instanceof SVGElement}`)")
        assertThat(names).isEqualTo(listOf("dc:title true", "desc true", "b false"))
    }

    @Test
    fun `shadow roots are real, and events and the focus work inside them`() {
        val search = Component.named("search-box").shadow().render {
            val found = useState("")
            val field = useRef<Element>()
            div(
                button("Start").onClick { field.get()!!.focus() },
                input().ref(field).onChange { found.set(it.value()) },
                output(found.get()),
            )
        }
        val preview = show { search }
        preview.locator("button").click()
        expect(preview.locator("input")).isFocused()
        preview.page().keyboard().type("tea\n")
        expect(preview.locator("output")).hasText("tea")
        assertThat(preview.locator("search-box").evaluate("it => it.shadowRoot.textContent + it.textContent"))
            .isEqualTo("Starttea")
    }

    @Test
    fun `text stays text, and scripts and inline handlers stay inert even with no content policy`() {
        val markup = "</p><b>&amp;</b>"
        val preview = show {
            val clicks = useState(0)
            div(
                p(markup).attr("title", "\">$markup"),
                raw("<script>window.ran = ${clicks.get()}</script>"),
                raw("<button onclick='window.ran = true'>${clicks.get()}</button>"),
            ).onClick { clicks.set(1) }
        }
        preview.locator("button").click()
        expect(preview.locator("button")).hasText("1")
        expect(preview.locator("p")).hasText(markup)
        expect(preview.locator("p")).hasAttribute("title", "\">$markup")
        assertThat(preview.evaluate("'ran' in window")).isEqualTo(false)
    }

    @Test
    fun `a property is set, and a listener's error is shown`() {
        val preview = show { input().type("checkbox").property("indeterminate", true).onClick { error("<no>") } }
        expect(preview.locator("input")).hasJSProperty("indeterminate", true)
        preview.locator("input").click()
        expect(preview.page().locator(".problem").first()).containsText("IllegalStateException: <no>")
    }
}
