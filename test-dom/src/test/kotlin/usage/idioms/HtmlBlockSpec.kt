package usage.idioms

import dev.hookline.Hooks.*
import dev.hookline.async.AsyncHooks.useFutureValue
import dev.hookline.element.Component
import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.Element
import dev.hookline.html.Html
import dev.hookline.html.Node
import dev.hookline.kotlin.*
import dev.hookline.signal.Signals.atom
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.html.*
import kotlinx.html.stream.createHTML
import java.util.concurrent.CompletableFuture

private fun FlowContent.badge(text: String) = span("badge") { +text }

private infix fun Node.shouldBeHtml(html: String) = renderToString(this) shouldBe html

class HtmlBlockSpec :
    FunSpec({
        test("it makes the same nodes as the Java builders") {
            html { a("/help", classes = "link") { +"Help" } } shouldBe
                Html.fragment(Html.a("Help").href("/help").className("link"))
        }

        test("any element, and a user's own extension, can stand at the top") {
            html {
                tr { td { +"1" } }
                li { badge("new") }
                badge("top")
                option { +"Pike" }
            } shouldBeHtml "<tr><td>1</td></tr><li><span class=\"badge\">new</span></li>" +
                "<span class=\"badge\">top</span><option>Pike</option>"
        }

        test("an attribute may be set, changed or removed after the content") {
            html {
                button(classes = "a") {
                    +"Go"
                    disabled = true
                    classes += "b"
                    attr("aria-busy", false)
                    css("color", "red")
                    disabled = false
                }
            } shouldBeHtml "<button class=\"a b\" aria-busy=\"false\" style=\"color: red\">Go</button>"
        }

        test("text stays text, an entity is its character, and a comment is dropped") {
            html {
                p {
                    title = "\"><b>"
                    +"<b>&amp;"
                    +Entities.copy
                    comment("--><b>")
                }
            }.let(::render).use { screen ->
                screen.text shouldBe "<b>&amp;©"
                screen.getAll(byCss("b")) shouldBe emptyList()
                screen[byCss("p")].attribute("title") shouldBe "\"><b>"
            }
        }

        test("unsafe is parsed as raw is, and as text where HTML has no tags") {
            html {
                div { unsafe { +"<b>bold</b> &lt;" } }
                style { unsafe { raw("a > b { content: '<i>&amp;' }") } }
                script { unsafe { +"if (a<b) go()" } }
                textArea { unsafe { +"<i>&amp;" } }
            } shouldBeHtml "<div><b>bold</b> &lt;</div><style>a > b { content: '<i>&amp;' }</style>" +
                "<script>if (a<b) go()</script><textarea>&lt;i&gt;&amp;</textarea>"
        }

        test("what a browser would run is refused") {
            val attempts = listOf<HtmlScope.() -> Unit>(
                { a("javascript:go()") },
                { button { onClick = "go()" } },
                { iframe { attributes["srcdoc"] = "<p>" } },
                { script { consumer.onTagContent("go()") } },
                { script { child(Html.text("go()")) } },
                { script { text { "go()" } } },
                { div { attributes["a b"] = "c" } },
                { div { css("color", "red; background: blue") } },
            )
            for (attempt in attempts) shouldThrow<IllegalArgumentException> { html(attempt) }
            html { script(src = "/app.js") {} } shouldBeHtml "<script src=\"/app.js\"></script>"
        }

        test("a block inside a block is a node to pass on") {
            val frame = component("Frame") { body: Node -> html { section { child(body) } } }
            html {
                child(frame(html { +"top" }))
                div { child(frame(html { li { +"inner" } })) }
            } shouldBeHtml "<section>top</section><div><section><li>inner</li></section></div>"
        }

        test("a whole document can be written") {
            html { html(namespace = null) { body { +"Hi" } } }.let(::renderToString) shouldContain "<html><body>Hi"
            shouldThrow<IllegalStateException> { html { html { body { +"Hi" } } } }.message shouldContain
                "namespace = null"
        }

        test("an exception that is caught halfway through a tag is refused, unless that tag has a block of its own") {
            shouldThrow<IllegalStateException> {
                html { ul { runCatching { li { error("No such row.") } }.onFailure { li { +"caught" } } } }
            }.message shouldContain "An exception left <li> open"
            html {
                ul {
                    child(runCatching { html { li { error("No such row.") } } }.getOrElse { html { li { +"caught" } } })
                }
            } shouldBeHtml "<ul><li>caught</li></ul>"
        }

        test("misuse names its cause") {
            shouldThrow<IllegalStateException> { html { onClick { } } }.message shouldContain "onClick needs an element"
            shouldThrow<IllegalStateException> { createHTML().div { child(Html.p("a")) } }.message shouldContain
                "child works only inside Hookline's html { }"
            render(html { button { onClick { disabled = true } } }).use { screen ->
                shouldThrow<IllegalStateException> { screen[byRole(Role.BUTTON)].click() }.message shouldContain
                    "disabled was used after its tag had ended"
            }
        }

        test("value and checked control a field") {
            val form = component("Form") {
                var digits by useState("")
                var size by useState("m")
                html {
                    input {
                        value(digits)
                        onInput { digits = it.value.filter(Char::isDigit) }
                    }
                    checkBoxInput { checked(false) }
                    select {
                        value(size)
                        onChange { size = it.value }
                        for (each in listOf("s", "m")) option { +each }
                    }
                }
            }
            render(form).use { screen ->
                screen[byRole(Role.TEXTBOX)].apply { type("1a2") }.value shouldBe "12"
                screen[byRole(Role.CHECKBOX)].apply { click() }.isChecked shouldBe false
                screen[byRole(Role.COMBOBOX)].value shouldBe "m"
            }
        }

        test("an edited field follows a change to its value or checked attribute, and only a change") {
            val form = component("Form") {
                var text by useState("")
                var agreed by useState(false)
                html {
                    input {
                        value = text
                        onInput { text = it.value }
                    }
                    searchInput { value = "start" }
                    checkBoxInput {
                        checked = agreed
                        onChange { agreed = it.isChecked }
                    }
                    button {
                        onClick {
                            text = ""
                            agreed = false
                        }
                    }
                }
            }
            render(form).use { screen ->
                screen[byRole(Role.SEARCHBOX)].type("ed")
                screen[byRole(Role.TEXTBOX)].apply { type("abc") }.value shouldBe "abc"
                screen[byRole(Role.CHECKBOX)].check()
                screen[byRole(Role.BUTTON)].click()
                screen[byRole(Role.TEXTBOX)].value shouldBe ""
                screen[byRole(Role.CHECKBOX)].isChecked shouldBe false
                screen[byRole(Role.SEARCHBOX)].value shouldBe "started"
            }
        }

        test("a select that the user has changed follows a change of its selected option") {
            fun sizes(chosen: String) = html {
                select {
                    option {
                        selected = chosen == "s"
                        +" Small  size"
                    }
                    optGroup("More") {
                        for (size in listOf("m", "l")) {
                            option {
                                value = size
                                selected = chosen == size
                            }
                        }
                    }
                }
            }
            render(sizes("s")).use { screen ->
                val field = screen[byRole(Role.COMBOBOX)]
                for ((chosen, value) in listOf("m" to "m", "s" to "Small size", "m" to "m")) {
                    field.select("l")
                    screen.rerender(sizes(chosen))
                    field.value shouldBe value
                }
            }
        }

        test("a ref holds its element") {
            val field = component("Field") {
                val field = useRef<Element>()
                useEffect(deps()) { field.current?.focus() }
                html { input { ref(field) } }
            }
            render(field).use { it.focused.tag shouldBe "input" }
        }

        test("signals change text, attributes and fields with no render") {
            val count = atom(1)
            val on = atom(false)
            var renders = 0
            val view = component("View") {
                renders++
                html {
                    output {
                        attr("title", count)
                        text(count)
                        text { " of ${count.value * 2}" }
                    }
                    checkBoxInput { checked(on) }
                }
            }
            render(view).use { screen ->
                count.value += 1
                on.value = true
                screen[byTitle("2")].text shouldBe "2 of 4"
                screen[byRole(Role.CHECKBOX)].isChecked shouldBe true
                renders shouldBe 1
            }
        }

        test("suspense shows its fallback until the content has loaded") {
            val name = CompletableFuture<String>()
            val row = component("Row") { html { li { +useFutureValue(deps()) { name } } } }
            render(html { ul { suspense(fallback = { li { +"Loading" } }) { child(row) } } }).use { screen ->
                screen.text shouldBe "Loading"
                name.complete("Ada")
                screen.text shouldBe "Ada"
            }
        }

        test("it fills a named component, its slots and its children") {
            val card = Component.named("my-card").render {
                html {
                    header { slot { attr("name", "top") } }
                    slot {}
                }
            }
            render(
                card.children(
                    html {
                        p { +"body" }
                        h2 {
                            attr("slot", "top")
                            +"head"
                        }
                    },
                ),
            ).use { screen ->
                screen[byCss("header")].text shouldBe "head"
                screen.text shouldBe "headbody"
            }
        }

        test("what a server wrote is adopted with no mismatch") {
            val page = component("Page") {
                var count by useState(0)
                html {
                    button {
                        onClick { count++ }
                        +"Clicked "
                        text(count)
                        +Entities.nbsp
                        +"times"
                    }
                }
            }
            hydrate(renderToString(page), page).use { screen ->
                screen.mismatches() shouldBe emptyList()
                screen[byRole(Role.BUTTON)].apply { click() }.text shouldContain "Clicked 1"
            }
        }
    })
