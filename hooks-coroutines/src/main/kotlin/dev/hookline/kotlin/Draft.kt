package dev.hookline.kotlin

import dev.hookline.html.ElementNode
import dev.hookline.html.Html
import dev.hookline.html.Node
import dev.hookline.internal.node.Binding
import dev.hookline.internal.node.BlockElementSpec
import dev.hookline.internal.node.BlockFragmentSpec
import dev.hookline.internal.node.FragmentSpec
import dev.hookline.internal.node.NodeSpec
import dev.hookline.internal.node.Specs
import dev.hookline.internal.node.TagSpec
import dev.hookline.internal.node.TextSpec
import kotlinx.html.Entities
import kotlinx.html.Tag
import java.util.concurrent.ConcurrentHashMap

/** HTML reads the content of these as text, in which `<` starts no tag. */
private val TEXT_ONLY = setOf("script", "style", "textarea", "title")

private val ENTITY_NODES = ConcurrentHashMap<Entities, NodeSpec>()

/** What a tag has been given between its start and its end. */
internal class Draft(val tag: Tag, val parent: Draft?) {
    var key: Any? = null

    private val children = ArrayList<NodeSpec>(2)
    private var bound: ElementNode? = null

    /** Collects the listeners, refs and values. The Java builder checks them, so both languages refuse the same. */
    var element: ElementNode
        get() = bound ?: Html.element(tag.tagName)
        set(value) {
            bound = value
        }

    fun add(node: NodeSpec) {
        if (tag.tagName.equals("script", ignoreCase = true)) {
            throw IllegalArgumentException(
                "<script> cannot take content from a value, since it would run. " +
                    "Use src, or unsafe { } for a script that you trust.",
            )
        }
        children += node
    }

    fun addText(text: String) {
        if (text.isNotEmpty()) add(TextSpec(text))
    }

    fun addEntity(entity: Entities) = add(ENTITY_NODES.getOrPut(entity) { NodeSpec.of(Html.raw(entity.text)) })

    /** A node with no key is wrapped with the [site] that added it, by which the next render finds it. */
    fun addNode(node: Node?, site: Class<*>) {
        val spec = NodeSpec.of(node)
        add(if (spec.key == null) BlockFragmentSpec(null, site, arrayOf(spec)) else spec)
    }

    fun addRaw(html: String) {
        val name = tag.tagName
        if (name in TEXT_ONLY) {
            // The line break keeps a textarea's own first one, which the parser would drop.
            val start = if (name == "textarea") "<textarea>\n" else "<$name>"
            val parsed = (Html.raw("$start$html</$name>") as FragmentSpec).children
            require(parsed.size == 1) { "The unsafe content of <$name> ends the element early, with </$name>." }
            children += (parsed.single() as TagSpec).children
        } else {
            children += NodeSpec.of(Html.raw(html))
        }
    }

    fun children(): Array<NodeSpec> = children.toArray(NodeSpec.NONE)

    fun toElement(): NodeSpec {
        var attributes = Html.element(tag.tagName)
        for ((name, value) in tag.attributesEntries) attributes = attributes.attr(name, value)
        val bindings = Specs.merge(attributes.bindings, bound?.bindings ?: Binding.NONE)
        return BlockElementSpec(tag.tagName, key, bindings, children())
    }

    private val ElementNode.bindings get() = (this as TagSpec).bindings
}
