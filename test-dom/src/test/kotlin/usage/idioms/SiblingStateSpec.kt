package usage.idioms

import dev.hookline.Hooks.*
import dev.hookline.element.Component
import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.Html
import dev.hookline.html.Node
import dev.hookline.kotlin.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.html.*
import kotlin.random.Random

private data class FieldProps(val label: String, val onEdit: () -> Unit = {})

private val Field = component("Field") { props: FieldProps -> html { input { title = props.label } } }

private val Bare = component("Bare") { html { input {} } }

private fun FlowContent.labelled(text: String) = label {
    +text
    input {}
}

private fun FlowContent.field(label: String) = child(Field(FieldProps(label) { println(label) }))

/** Each makes three fields, of which `shown` picks some. */
private val LAYOUTS = mapOf<String, FlowContent.(shown: List<Boolean>) -> Unit>(
    "other tags" to { (a, b, c) ->
        if (a) p { input {} }
        if (b) input {}
        if (c) div { input {} }
    },
    "the same tag with other names" to { (a, b, c) ->
        if (a) input(name = "a")
        if (b) input(name = "b")
        if (c) input(name = "c")
    },
    "the same tag with other listeners" to { (a, b, c) ->
        if (a) input { onInput { } }
        if (b) input { onInput { } }
        if (c) input { onInput { } }
    },
    "wrappers that differ deep inside" to { (a, b, c) ->
        if (a) div { div { input { id = "a" } } }
        if (b) div { div { input { id = "b" } } }
        if (c) div { div { input { id = "c" } } }
    },
    "one component with no props" to { (a, b, c) ->
        if (a) child(Bare)
        if (b) child(Bare)
        if (c) child(Bare)
    },
    "one component in equal wrappers" to { (a, b, c) ->
        if (a) div { child(Bare) }
        if (b) div { child(Bare) }
        if (c) div { child(Bare) }
    },
    "keyed ones among others" to { (a, b, c) ->
        if (a) input { key("a") }
        if (b) input {}
        if (c) input { key("c") }
    },
)

/** These differ only in their data, which counts only when the number of children changes. */
private val LOOKALIKES = mapOf<String, FlowContent.(shown: List<Boolean>) -> Unit>(
    "one helper with other text" to { shown -> "abc".forEachIndexed { i, c -> if (shown[i]) labelled("$c") } },
    "one helper with other props" to { shown -> "abc".forEachIndexed { i, c -> if (shown[i]) field("$c") } },
)

private val CHOICES = List(8) { bits -> List(3) { bits shr it and 1 == 1 } }

private val Screen.fields get() = getAll(byRole(Role.TEXTBOX))

private fun Screen.fieldsByPlace(shown: List<Boolean>) = shown.indices.filter { shown[it] }.zip(fields).toMap()

private fun keepsFields(before: List<Boolean>, after: List<Boolean>, page: (List<Boolean>) -> Node) {
    render(page(before)).use { screen ->
        val old = screen.fieldsByPlace(before)
        screen.rerender(page(after))
        val new = screen.fieldsByPlace(after)
        for (place in old.keys intersect new.keys) {
            withClue("field $place, from $before to $after") { new[place] shouldBe old[place] }
        }
    }
}

private fun FlowContent.randomContent(random: Random, depth: Int) {
    val keys = (1..9).shuffled(random)
    repeat(random.nextInt(if (depth == 0) 1 else 6)) { index ->
        when (random.nextInt(7)) {
            0 -> +"text ${random.nextInt(3)}"

            1 -> div {
                key(keys[index])
                randomContent(random, depth - 1)
            }

            2 -> child(html { randomContent(random, depth - 1) })

            3 -> child(
                html {
                    span {
                        key(keys.random(random))
                        +"inner"
                    }
                },
            )

            4 -> child(Field(FieldProps("f${random.nextInt(3)}")).takeIf { random.nextBoolean() })

            5 -> section { randomContent(random, depth - 1) }

            else -> div("c${random.nextInt(3)}") { randomContent(random, depth - 1) }
        }
    }
}

class SiblingStateSpec :
    FunSpec({
        for ((name, layout) in LAYOUTS + LOOKALIKES) {
            test("a field keeps its element whichever siblings come and go: $name") {
                for (before in CHOICES) {
                    for (after in CHOICES) {
                        if (name in LOOKALIKES && before.count { it } == after.count { it }) continue
                        keepsFields(before, after) { html { layout(it) } }
                        keepsFields(before, after) { html { form { layout(it) } } }
                    }
                }
            }
        }

        test("a field keeps its text when a message appears and its own look changes at once") {
            fun page(error: Boolean) = html {
                if (error) div("field") { +"Too short" }
                div(if (error) "field bad" else "field") { input { attr("aria-invalid", error) } }
                if (!error) div("field") { +"Looks good" }
            }
            render(page(false)).use { screen ->
                screen.fields.single().type("ab")
                screen.rerender(page(true))
                screen.focused.value shouldBe "ab"
            }
        }

        test("a loop that grows at its end keeps the focus where it is") {
            val lines = component("Lines") {
                var texts by useState(listOf(""))
                html {
                    texts.forEachIndexed { index, text ->
                        input {
                            value(text)
                            onInput { texts = texts.take(index) + it.value + "" }
                        }
                    }
                }
            }
            render(lines).use { screen ->
                screen.fields.single().type("ab")
                screen.fields.map { it.value } shouldBe listOf("ab", "")
            }
        }

        test("a long list without keys survives a heading above it, although all its text changes") {
            fun page(heading: Boolean) = html {
                if (heading) div { +"Heading" }
                repeat(300) {
                    div {
                        +"$heading $it"
                        input {}
                    }
                }
            }
            render(page(false)).use { screen ->
                val fields = screen.fields
                screen.rerender(page(true))
                screen.fields shouldBe fields
            }
        }

        test("a key inside a block of its own moves that block, in either language's list") {
            fun row(id: Int) = html {
                li {
                    key(id)
                    input {}
                }
            }
            val lists = listOf<(List<Int>) -> Node>(
                { ids -> html { ul { for (id in ids) child(row(id)) } } },
                { ids -> html { ul { children(ids.map(::row)) } } },
                { ids -> Html.ul(Html.each(ids, ::row)) },
                { ids -> Html.ul(ids.map(::row).toFragment()) },
            )
            for (list in lists) {
                render(list(listOf(1, 2, 3))).use { screen ->
                    val fields = screen.fields
                    screen.rerender(list(listOf(3, 2, 1)))
                    screen.fields shouldBe fields.reversed()
                    screen.rerender(list(listOf(1)))
                    screen.fields shouldBe fields.take(1)
                }
            }
        }

        test("children that pass through a slot keep their state") {
            val card = Component.named("my-card").render { html { section { slot {} } } }
            for (after in CHOICES) {
                keepsFields(listOf(true, true, true), after) { shown ->
                    card.children(html { LAYOUTS.getValue("one component with no props")(shown) })
                }
            }
        }

        test("a repeated key is refused") {
            shouldThrow<IllegalStateException> { render(html { repeat(2) { p { key("a") } } }) }.message shouldContain
                "two children with the key"
        }

        test("any series of blocks leaves the page as a fresh render would") {
            repeat(100) { seed ->
                val random = Random(seed)
                render(html { }).use { screen ->
                    repeat(8) {
                        val node = html { randomContent(random, 3) }
                        screen.rerender(node)
                        render(node).use { fresh ->
                            withClue("seed $seed: ${renderToString(node)}") {
                                screen.page().asXml() shouldBe fresh.page().asXml()
                            }
                        }
                    }
                }
            }
        }
    })
