package dev.hookline.playground.mirror

import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.test.dom.internal.host.HostedPage
import dev.hookline.test.dom.internal.host.underlyingPage
import dev.hookline.test.dom.internal.tree.TreeElement
import dev.hookline.test.dom.internal.tree.TreeNode
import dev.hookline.test.dom.internal.tree.TreeText
import kotlinx.serialization.json.JsonPrimitive
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import kotlin.random.Random

class MirrorTest {
    private val hosted = HostedPage.open(SerialScheduler {}, emptyList(), object : SessionListener {})
    private val page = hosted.underlyingPage
    private val mirror = Mirror(hosted) {}.also(hosted::observe)

    private fun add(tag: String, vararg attributes: Pair<String, String>): Any =
        page.createElement(tag, false).also { element ->
            for ((name, value) in attributes) page.setAttribute(element, name, value)
            page.insert(page.body(), element, page.body().lastChild())
        }

    @Test
    fun `any series of changes leaves the browser with the page's tree`() {
        val random = Random(7)
        val browser = ModelBrowser()
        repeat(3_000) {
            val nodes = everything(page.body())
            val parents = nodes.filter { it !is TreeText }
            val node = nodes.drop(1).filter { it.parentNode() != null }.randomOrNull(random)
            val word = "<b>&${random.nextInt(3)}"
            fun place(child: Any, parent: TreeNode) =
                page.insert(parent, child, (parent.children().filter { it !== child } + null).random(random))
            when (random.nextInt(8)) {
                0,
                1,
                2,
                -> place(subtree(random, depth = 2), parents.random(random))

                3 -> node?.let { place(it, parents.filterNot { p -> it.contains(p) }.random(random)) }

                4 -> node?.let(page::remove)

                else ->
                    when {
                        node is TreeText -> page.setText(node, word)
                        node !is TreeElement -> {}
                        random.nextInt(4) > 0 -> page.setAttribute(node, "title", listOf(word, null).random(random))
                        node.shadowRoot() == null -> page.attachShadow(node, false)
                    }
            }
            if (random.nextBoolean()) {
                mirror.takeChanges().forEach(browser::apply)
                assertThat(browser.toString()).isEqualTo(print(page.body()))
            }
        }
    }

    @Test
    fun `a move is one change, and nothing is sent twice`() {
        val first = add("p")
        page.insert(page.body(), first, add("input").also { mirror.takeChanges() })
        assertThat(mirror.takeChanges()).containsExactly(Change.Move(parent = 0, after = 2, id = 1))
        assertThat(mirror.takeChanges()).isEmpty()
    }

    @Test
    fun `an input keeps its id when its type changes`() {
        val input = add("input")
        mirror.takeChanges()
        page.setAttribute(input, "type", "checkbox")
        assertThat(mirror.takeChanges())
            .containsExactly(Change.Attribute(1, "type", "checkbox"), Change.Flag(1, false))
    }

    @Test
    fun `checking a radio button also tells of the one that it unchecks`() {
        add("input", "type" to "radio", "name" to "size", "checked" to "")
        val second = add("input", "type" to "radio", "name" to "size")
        mirror.takeChanges()
        page.setProperty(second, "checked", true)
        assertThat(mirror.takeChanges()).containsExactly(Change.Flag(1, false), Change.Flag(2, true))
    }

    @Test
    fun `only properties that show are sent, and never markup`() {
        val (box, bar) = add("input", "type" to "checkbox") to add("progress")
        mirror.takeChanges()
        page.setProperty(box, "innerHTML", "<b>")
        page.setProperty(box, "account", "private")
        page.setProperty(box, "indeterminate", true)
        page.setProperty(box, "indeterminate", null)
        page.setProperty(bar, "value", 0.5)
        assertThat(mirror.takeChanges())
            .containsExactly(
                Change.Property(1, "indeterminate", JsonPrimitive(true)),
                Change.Property(1, "indeterminate", JsonPrimitive(false)),
                Change.Attribute(2, "value", "0.5"),
            )
    }

    private fun subtree(random: Random, depth: Int): Any {
        if (depth == 0 || random.nextInt(3) == 0) return page.createText("t${random.nextInt(9)}")
        val element = page.createElement(listOf("div", "p", "x-y").random(random), false)
        val shadow = if (random.nextInt(3) == 0) page.attachShadow(element, false) else null
        repeat(random.nextInt(4)) {
            page.insert(listOfNotNull(element, shadow).random(random), subtree(random, depth - 1), null)
        }
        return element
    }

    private fun below(node: TreeNode) = listOfNotNull((node as? TreeElement)?.shadowRoot()) + node.children()

    private fun everything(node: TreeNode): List<TreeNode> = listOf(node) + below(node).flatMap(::everything)

    private fun print(node: TreeNode): String = when (node) {
        is TreeText -> node.text() + "{}[]"
        is TreeElement -> node.tag() + node.attributes() + below(node).map(::print)
        else -> "#shadow{}" + below(node).map(::print)
    }
}
