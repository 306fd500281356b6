package usage.markup

import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Handler
import dev.hookline.html.Html.host
import dev.hookline.html.Html.markup
import dev.hookline.html.Html.raw
import dev.hookline.test.dom.DomTests.byLabel
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.html.div
import kotlinx.html.input
import kotlinx.html.p
import kotlinx.html.stream.createHTML

class TemplateEngineSpec :
    FunSpec({
        test("kotlinx.html can be the renderer") {
            val form =
                Component.named("x-form").render {
                    var edits by useState(0)
                    val html =
                        createHTML().div {
                            if (edits > 0) p { +"<$edits> edits" }
                            input { attributes["aria-label"] = "Name" }
                        }
                    host(raw(html)).onInput { edits++ }
                }
            render(form).use { screen ->
                screen[byLabel("Name")].type("Ada")
                screen[byText("<3> edits")].tag() shouldBe "p"
                screen[byLabel("Name")].value() shouldBe "Ada"
                screen[byLabel("Name")].isFocused shouldBe true
            }
        }

        test("markup takes values and handlers") {
            val counter =
                Component.named("x-counter").render {
                    var count by useState(0)
                    markup("<button onclick={}>Clicked {}</button>", Handler<Any?> { count++ }, count)
                }
            render(counter).use { screen ->
                screen[byText("Clicked 0")].click()
                screen.text() shouldBe "Clicked 1"
            }
        }
    })
