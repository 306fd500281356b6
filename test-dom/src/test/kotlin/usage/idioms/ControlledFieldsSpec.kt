package usage.idioms

import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.kotlin.*
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.render
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.html.*

private fun show(view: () -> Node) = render(Component.hostless("Fields").render { view() })

class ControlledFieldsSpec :
    FunSpec({
        test("a number field keeps what is typed, through value() and through the attribute") {
            for (throughAttribute in listOf(false, true)) {
                show {
                    val amount = useState<Double?>(null as Double?)
                    html {
                        numberInput {
                            if (throughAttribute) value = amount.get()?.toString().orEmpty() else value(amount)
                            onInput { amount.set(it.value.toDoubleOrNull()) }
                        }
                    }
                }.use { screen ->
                    screen.get(byCss("input")).type("25.50")
                    screen.get(byCss("input")).value() shouldBe "25.50"
                }
            }
        }

        test("a multiple select is bound to a list") {
            show {
                var chosen by useState(listOf("a", "c"))
                html {
                    select {
                        multiple = true
                        value(chosen)
                        onChange { chosen = it.values - "c" }
                        for (name in listOf("a", "b", "c")) option { +name }
                    }
                }
            }.use { screen ->
                val list = screen.get(byCss("select"))
                list.selectedValues() shouldBe listOf("a", "c")
                list.select("a", "b")
                list.selectedValues() shouldBe listOf("a", "b")
            }
        }
    })
