package dev.hookline.kotlin

import dev.hookline.html.Fragment
import dev.hookline.html.Html
import dev.hookline.html.Node
import dev.hookline.internal.node.ElementSpec
import kotlinx.html.FlowContent
import kotlinx.html.SLOT
import kotlinx.html.Tag
import kotlinx.html.TagConsumer
import kotlinx.html.attributesMapOf
import kotlinx.html.visit
import java.util.function.Supplier

/**
 * The top of an [html] block. Any element can stand here, `li` and `tr` included, and so can a call of your own
 * extension of `FlowContent`. Only Hookline implements this interface.
 */
public sealed interface HtmlScope :
    FlowContent,
    TagConsumer<Unit>

/**
 * Builds nodes with the builders of kotlinx.html. Text is never parsed, and values that a browser would run are
 * refused. A child that an `if` adds or removes leaves the state of its siblings alone. Give a [key] to the items
 * of a loop if they can move, come or go.
 *
 * ```
 * fun menu(dishes: List<String>, choose: (String) -> Unit) = html {
 *     ul {
 *         for (dish in dishes) {
 *             li { key(dish); button { onClick { choose(dish) }; +dish } }
 *         }
 *     }
 * }
 * ```
 *
 * @throws IllegalArgumentException if a browser would run a value, such as a `javascript:` URL
 * @throws IllegalStateException if a listener, a `ref` or an `attr` is outside any element
 * @see child
 */
public fun html(block: HtmlScope.() -> Unit): Fragment = NodeBuilder().apply(block).finish()

/**
 * As [html], inside another block, as for a node that is passed as a prop. It adds nothing to this tag. Without it,
 * the name would mean kotlinx.html's `<html>` element, which is written `html(namespace = null) { }` here.
 */
public fun Tag.html(block: HtmlScope.() -> Unit): Fragment {
    val fragment = NodeBuilder().apply(block).finish()
    val first = fragment.children.firstOrNull() as? ElementSpec
    check(this !is HtmlScope || first?.tag() !in DOCUMENT_PARTS) {
        "html { } makes a node and adds it nowhere. For the <html> element, write html(namespace = null) { }."
    }
    return fragment
}

private val DOCUMENT_PARTS = setOf("head", "body")

/** Adds any node or component. Null shows nothing. */
@Suppress("NOTHING_TO_INLINE") // Inlining gives each call a class of its own, which tells it from its siblings.
public inline fun Tag.child(node: Node?): Unit = addChild(node, object {}.javaClass)

/** Adds nodes. Their keys need differ only from each other. */
@Suppress("NOTHING_TO_INLINE") // As for child.
public inline fun Tag.children(nodes: Iterable<Node?>): Unit = child(nodes.toFragment())

@PublishedApi
internal fun Tag.addChild(node: Node?, site: Class<*>): Unit = draft("child").addNode(node, site)

/**
 * Adds text that follows signals, and changes with no render: `text(count)` or `text { "${count.value} left" }`.
 * A node from [supplier] is shown as it is.
 */
public fun Tag.text(supplier: Supplier<*>): Unit = draft("text").addNode(Html.live(supplier), supplier.javaClass)

/** Shows [fallback] in place of [content] while the render of any component in it is suspended. */
public fun Tag.suspense(fallback: HtmlScope.() -> Unit = {}, content: HtmlScope.() -> Unit): Unit =
    draft("suspense").addNode(Html.suspense(html(fallback), html(content)), content.javaClass)

/** Shows [content] at the end of `<body>`, with this component's context, boundary and life. See [Html.portal]. */
public fun Tag.portal(content: HtmlScope.() -> Unit): Unit =
    draft("portal").addNode(Html.portal(html(content)), content.javaClass)

/** A `<slot>`, which shows the children given to a named component. kotlinx.html has one only among inline content. */
public fun Tag.slot(classes: String? = null, block: SLOT.() -> Unit = {}): Unit =
    SLOT(attributesMapOf("class", classes), consumer).visit(block)
