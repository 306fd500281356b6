package usage.failures

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useState
import dev.hookline.html.Node
import dev.hookline.kotlin.*
import dev.hookline.test.HookTests.setup
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.render
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.string.shouldStartWith
import kotlinx.html.*

private const val HERE = "StricterModeSpec.kt:"

private data class RowProps(val name: String, val remove: () -> Unit)

private val Row = component("Row") { props: RowProps ->
    val open by useState(false)
    html { li { +"${props.name}${if (open) "!" else ""}" } }
}

/** The page's text after a click on its button. */
private fun clicked(view: () -> Node): String = render(setup().stricter(), component("Page", view)).use { screen ->
    screen.get(byCss("button")).click()
    screen.text()
}

private fun finding(view: () -> Node): String = shouldThrow<AssertionError> { clicked(view) }.message.orEmpty()

/** A private function is called through an accessor, which is a frame too. */
private fun nextLine() = HERE + (Throwable().stackTrace.first { "nextLine" !in it.methodName }.lineNumber + 1)

class StricterModeSpec :
    FunSpec({
        test("a delegate that is read just after it was written is found, with both lines") {
            var written = ""
            var read = ""
            val message = finding {
                var count by useState(0)
                html {
                    button {
                        onClick {
                            written = nextLine()
                            count++
                            read = nextLine()
                            check(count >= 0)
                        }
                    }
                }
            }
            message shouldStartWith
                "Stale read: a state's delegate was read at $read, just after $written wrote 1 to it."
            message shouldContain "local val"
            message shouldNotContain "update"
        }

        test("so is one on the same line") {
            val saved = mutableListOf<Any>()
            finding {
                var name by useState("")
                html { button { onClick { saved += "Ada".also { name = it } + name } } }
            } shouldContain "It still gives \"\""
        }

        test("prefix operators, an equal value, other handlers and a render's own writes are no finding") {
            clicked {
                var count by useState(0)
                var same by useState("a")
                var last by useState(0)
                var mirror by useState(0)
                if (last != count) last = count
                useEffect(deps(count)) { mirror = count }
                useEffect(deps(count, mirror)) { check(mirror >= 0) }
                html {
                    div {
                        onClick { check(count >= 0) }
                        button {
                            onClick {
                                ++count
                                same = "a"
                                check(same == "a")
                            }
                            +"$count$last$mirror"
                        }
                    }
                }
            } shouldBe "111"
        }

        test("a list that is reordered without keys gets advice in Kotlin") {
            fun list(keyed: Boolean): () -> Node = {
                var names by useState(listOf("a", "b", "c"))
                html {
                    button { onClick { names = names.reversed() } }
                    ul {
                        for (name in names) {
                            val row = Row(RowProps(name) { names = names - name })
                            child(if (keyed) row.key(name) else row)
                        }
                    }
                }
            }
            finding(list(keyed = false)).also {
                it shouldStartWith "Missing keys: in a list of Page, at $HERE"
                it shouldContain "li { key(item.id) }"
            }
            clicked(list(keyed = true)).filter(Char::isLetter) shouldBe "cba"
        }

        test("a list of fields is reported at the line of its tag, although the builder is inlined") {
            var line = ""
            finding {
                var names by useState(listOf("a", "b"))
                html {
                    button { onClick { names = names.reversed() } }
                    for (name in names) {
                        label {
                            +name
                            line = nextLine()
                            textInput { }
                        }
                    }
                }
            } shouldContain "at $line,"
        }

        test("a collection that is changed in place gets advice in Kotlin") {
            finding {
                val items = useState(mutableListOf("a"))
                html { button { onClick { items.set(items.get().apply { add("b") }) } } }
            }.also {
                it shouldStartWith "Changed in place: useState (hook 1) of Page was set at $HERE"
                it shouldContain "items = items + item"
            }
        }

        test("a delegate's collection is reported at the line that assigns it") {
            var line = ""
            finding {
                var items by useState(mutableListOf("a"))
                html {
                    button {
                        onClick {
                            items.add("b")
                            line = nextLine()
                            items = items
                        }
                    }
                }
            } shouldContain "was set at $line,"
        }

        test("a component defined in a render gets advice in Kotlin") {
            finding { component("Inner") { html { button { } } } }.also {
                it shouldStartWith "Component defined in a render: Inner, at $HERE"
                it shouldContain "top-level val"
            }
        }

        test("a misspelt event is found") {
            finding { html { button { on("doubleclick") { } } } }.also {
                it shouldStartWith "Misspelt event: the listener at $HERE"
                it shouldContain "Write \"dblclick\"."
            }
        }

        test("a missing dependency gets advice that its state can follow") {
            finding {
                var count by useState(0)
                useEffect(deps()) { check(count >= 0) }
                html { button { onClick { count += 1 } } }
            } shouldNotContain "update"
            finding {
                val count = useState(0)
                useEffect(deps()) { check(count.get() >= 0) }
                html { button { onClick { count.set(1) } } }
            } shouldContain "call update { ... } or"
        }
    })
