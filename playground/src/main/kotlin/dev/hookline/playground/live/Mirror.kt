package dev.hookline.playground.live

import dev.hookline.test.dom.internal.page.CustomControl
import dev.hookline.test.dom.internal.page.LiveElement
import dev.hookline.test.dom.internal.page.Page
import dev.hookline.test.dom.internal.page.PageObserver
import dev.hookline.test.dom.internal.page.ShadowRoot
import kotlinx.serialization.json.JsonPrimitive
import org.htmlunit.html.DomElement
import org.htmlunit.html.DomNode
import org.htmlunit.html.DomText
import java.util.IdentityHashMap

/** Turns what happens in a page's body into [Change]s, calling [changed] when there may be some. */
internal class Mirror(private val page: Page, private val changed: () -> Unit) : PageObserver {
    private val ids = IdentityHashMap<Any, Int>()
    private val elements = HashMap<Int, LiveElement>()
    private var nextId = 0
    private val changes = ArrayList<Change>()

    /**
     * The state of each control as the browser last reported it or was told it. Controls are compared
     * with this and not observed, since one's state also follows from its attributes and neighbours.
     */
    private val shownStates = LinkedHashMap<Int, Change?>()

    /** Form-associated elements with news. They are told last, when the nodes that they point at are there. */
    private val staleControls = LinkedHashSet<LiveElement>()

    /** Where the browser has the focus. */
    var shownFocus: LiveElement? = null

    init {
        register(page.body().node())
    }

    /** The element with this id, or null if it has been removed. */
    fun element(id: Int?): LiveElement? = elements[id]

    /** Notes what the browser shows. If the page does not come to agree, the next patch mends it. */
    fun shown(edit: Edit) {
        val state =
            when (edit) {
                is Edit.Value -> Change.Value(edit.id, edit.value)
                is Edit.Flag -> Change.Flag(edit.id, edit.on)
            }
        shownStates.replace(edit.id, state)
    }

    /** Gives what brings the browser up to date, and from then on takes it to be so. */
    fun takeChanges(): List<Change> {
        val states = ControlStates()
        for (entry in shownStates) {
            val state = states.of(entry.key, elements.getValue(entry.key))
            if (entry.setValue(state) != state && state != null) changes += state
        }
        staleControls.mapNotNullTo(changes, ::validityOf)
        staleControls.clear()
        val focus = page.focus().current()
        if (focus != shownFocus) changes += Change.Focus(ids[focus])
        shownFocus = focus
        return changes.toList().also { changes.clear() }
    }

    override fun inserted(node: DomNode) {
        val parent = idOf(node.parentNode) ?: return
        val after =
            generateSequence(node.previousSibling) { it.previousSibling }.firstNotNullOfOrNull(::idOf)
        val id = idOf(node)
        if (id != null) return add(Change.Move(parent, after, id))
        val afterwards = ArrayList<Change>()
        add(Change.Insert(parent, after, describe(node, afterwards) ?: return))
        changes += afterwards
    }

    override fun removed(node: DomNode) {
        add(Change.Remove(idOf(node) ?: return))
        forget(node)
    }

    override fun textChanged(text: DomText) {
        add(Change.Text(idOf(text) ?: return, text.data))
    }

    override fun attributeChanged(element: LiveElement, name: String, value: String?) {
        val id = ids[element] ?: return
        if (element.isStateAttribute(name)) changed() else add(Change.Attribute(id, name, value))
    }

    override fun propertyChanged(element: LiveElement, name: String, value: Any?) {
        changes += listOfNotNull(property(ids[element] ?: return, element, name))
        changed()
    }

    override fun shadowAttached(root: ShadowRoot) {
        describeShadow(root, ids[root.host()] ?: return, changes)
        changed()
    }

    // Ids go by the LiveElement, which stays the same.
    override fun replaced(old: DomElement, element: LiveElement) = Unit

    override fun internalsChanged(element: LiveElement, internals: CustomControl) {
        staleControls += element
        changed()
    }

    override fun focusChanged(element: LiveElement?) = changed()

    private fun validityOf(element: LiveElement): Change? {
        val validity = element.custom()?.validity() ?: return null
        return Change.Validity(ids[element] ?: return null, validity.message(), ids[validity.anchor()])
    }

    private fun add(change: Change) {
        changes += change
        changed()
    }

    /** Gives a new subtree its ids. What a [Shape] has no place for goes to [afterwards]. */
    private fun describe(node: DomNode, afterwards: MutableList<Change>): Shape? {
        if (node is DomText) return Shape.Text(register(node), node.data)
        if (node !is DomElement) return null
        val element = LiveElement.of(node)
        val id = register(node)
        if (element.hasState) shownStates[id] = null
        if (element.custom() != null) staleControls += element
        (element.properties().keys + "value").mapNotNullTo(afterwards) { name ->
            element.property(name)?.let { property(id, element, name) }
        }
        element.shadowRoot()?.let { describeShadow(it, id, afterwards) }
        return Shape.Element(
            id,
            element.tag(),
            svg = node.namespaceURI == SVG,
            attributes = node.attributesMap.values.associate { it.name to it.value },
            children = node.children.mapNotNull { describe(it, afterwards) },
        )
    }

    private fun describeShadow(root: ShadowRoot, host: Int, into: MutableList<Change>) {
        val id = register(root)
        into += Change.Shadow(host, id, root.delegatesFocus())
        var after: Int? = null
        for (child in root.children) {
            val afterwards = ArrayList<Change>()
            into += Change.Insert(id, after, describe(child, afterwards) ?: continue)
            into += afterwards
            after = idOf(child)
        }
    }

    private fun register(node: DomNode): Int {
        val id = nextId++
        val key = keyOf(node)
        ids[key] = id
        if (key is LiveElement) elements[id] = key
        return id
    }

    private fun forget(node: DomNode) {
        val id = ids.remove(keyOf(node)) ?: return
        elements.remove(id)
        shownStates.remove(id)
        node.children.forEach(::forget)
        LiveElement.shadowRootOf(node)?.let(::forget)
    }

    private fun idOf(node: DomNode): Int? = ids[keyOf(node)]

    private fun keyOf(node: DomNode): Any = if (node is DomElement) LiveElement.of(node) else node
}

private const val SVG = "http://www.w3.org/2000/svg"

/**
 * The properties that show and that no attribute can set, each with what it is when unset. The rest
 * stay on the server: `innerHTML` would turn text into markup, and props may be private.
 */
private val SHOWN_PROPERTIES =
    mapOf(
        "indeterminate" to JsonPrimitive(false),
        "muted" to JsonPrimitive(false),
        "volume" to JsonPrimitive(1),
        "playbackRate" to JsonPrimitive(1),
        "currentTime" to JsonPrimitive(0),
        "scrollTop" to JsonPrimitive(0),
        "scrollLeft" to JsonPrimitive(0),
    )

private fun property(id: Int, element: LiveElement, name: String): Change? {
    val value = element.property(name)
    if (name == "value" && element.showsValueAttribute) {
        // Unlike an empty value, none leaves a submit button its default label.
        return Change.Attribute(id, name, value?.toString()?.ifEmpty { element.attribute(name) })
    }
    val unset = SHOWN_PROPERTIES[name] ?: return null
    val shown =
        when (value) {
            is Boolean -> JsonPrimitive(value)
            is Number -> if (value.toDouble().isFinite()) JsonPrimitive(value) else unset
            else -> unset
        }
    return Change.Property(id, name, shown)
}

private val LiveElement.showsValueAttribute
    get() = tag() in setOf("progress", "meter", "li") || (`is`("input") && inputType().isButton)
