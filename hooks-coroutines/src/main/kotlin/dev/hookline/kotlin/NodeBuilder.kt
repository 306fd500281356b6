package dev.hookline.kotlin

import dev.hookline.html.Fragment
import dev.hookline.internal.node.BlockFragmentSpec
import dev.hookline.internal.node.NodeSpec
import kotlinx.html.DefaultUnsafe
import kotlinx.html.Entities
import kotlinx.html.Tag
import kotlinx.html.TagConsumer
import kotlinx.html.Unsafe
import kotlinx.html.org.w3c.dom.events.Event

/** Turns the calls of one `html { }` block into nodes. It is also the tag at the top of that block. */
internal class NodeBuilder : HtmlScope {
    private val top = Draft(this, null)

    /** The innermost tag that has yet to end, or null once the block has. */
    private var open: Draft? = top

    override val tagName: String get() = "html { }"
    override val consumer: TagConsumer<*> get() = this
    override val namespace: String? get() = null
    override val inlineTag: Boolean get() = false
    override val emptyTag: Boolean get() = false
    override val attributesEntries: Collection<Map.Entry<String, String>> get() = emptyList()
    override val attributes: MutableMap<String, String>
        get() = error("An attribute needs an element, but is at the top of html { }. Move it into one.")

    fun finish(): HtmlFragment {
        end(this)
        return HtmlFragment(top.key, top.children())
    }

    /** The draft of [tag], for [call] to change. */
    fun draftOf(tag: Tag, call: String): Draft {
        var draft = open
        while (draft != null && draft.tag !== tag) draft = draft.parent
        return draft ?: tooLate(call)
    }

    override fun onTagStart(tag: Tag) {
        open = Draft(tag, open ?: tooLate("<${tag.tagName}>"))
    }

    override fun onTagEnd(tag: Tag) {
        val element = end(tag).toElement()
        innermost().add(element)
    }

    /** Attributes are read at the end of the tag, so this only refuses one that comes after it. */
    override fun onTagAttributeChange(tag: Tag, attribute: String, value: String?) {
        draftOf(tag, attribute)
    }

    override fun onTagContent(content: CharSequence) = innermost().addText(content.toString())

    override fun onTagContentEntity(entity: Entities) = innermost().addEntity(entity)

    override fun onTagContentUnsafe(block: Unsafe.() -> Unit) =
        innermost().addRaw(DefaultUnsafe().apply(block).toString())

    /** No node stands for a comment, and `raw` drops them too. */
    override fun onTagComment(content: CharSequence) = Unit

    override fun onTagEvent(tag: Tag, event: String, value: (Event) -> Unit) =
        throw UnsupportedOperationException("Listen with on(\"${event.removePrefix("on")}\") { } instead.")

    override fun finalize() = Unit

    private fun end(tag: Tag): Draft {
        val draft = innermost()
        // What came after the exception has gone into the wrong element, so there is no right result.
        check(draft.tag === tag) {
            "An exception left <${draft.tag.tagName}> open and was caught inside the same html { }. " +
                "Build the part that may throw in a block of its own, and add it with child(...)."
        }
        open = draft.parent
        return draft
    }

    private fun innermost() = open ?: tooLate("Text")

    private fun tooLate(call: String): Nothing = error(
        "$call was used after its tag had ended, as from a handler. Set state there, and let the next render use it.",
    )
}

/** The draft of this tag, for [call] to change. */
internal fun Tag.draft(call: String): Draft {
    val builder = consumer as? NodeBuilder ?: error(
        "$call works only inside Hookline's html { }. To put a node in another kotlinx.html document, " +
            "write unsafe { +renderToString(node) }.",
    )
    return builder.draftOf(this, call)
}

/** What `html { }` returns. It is a fragment even around one element, since the next render may have two. */
internal class HtmlFragment(key: Any?, children: Array<NodeSpec>) :
    BlockFragmentSpec(key, null, children),
    Fragment {
    override fun key(key: Any): Fragment = HtmlFragment(key, children)
}
