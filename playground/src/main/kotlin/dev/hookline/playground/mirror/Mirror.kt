package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.ChangeObserver
import dev.hookline.test.dom.internal.host.ControlFlags
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedNode
import dev.hookline.test.dom.internal.host.HostedPage
import kotlinx.serialization.json.JsonPrimitive

/** Encoding takes many stack frames for each level of a [Shape], so what lies deeper is inserted afterwards. */
private const val SHAPE_LEVELS = 64

/** Turns what happens in a page's body into [Change]s, calling [changed] when there may be some. */
internal class Mirror(private val page: HostedPage, private val changed: () -> Unit) : ChangeObserver {
    private val ids = HashMap<HostedNode, Int>()

    /** Nodes at the foot of a shape, whose children have yet to be described. */
    private val unfilled = ArrayDeque<HostedNode>()
    private val elements = HashMap<Int, HostedElement>()
    private var nextId = 0
    private val changes = ArrayList<Change>()

    /**
     * The state of each control as the browser last reported it or was told it. Controls are compared
     * with this and not observed, since one's state also follows from its attributes and neighbours.
     */
    private val shownStates = LinkedHashMap<Int, Change?>()

    /** Form-associated elements that have changed. They end the patch, since they may refer to new nodes. */
    private val staleControls = LinkedHashSet<HostedElement>()

    /** Where the browser has the focus. */
    var shownFocus: HostedElement? = null

    /** Whether it got there, since the last patch, by an event that a listener prevented. */
    var isShownFocusRefused = false

    val layers = Layers()

    /** The elements that the browser has, by id. */
    val mirrored: Map<Int, HostedElement> get() = elements

    init {
        ids[page.body()] = BODY_ID
        elements[BODY_ID] = page.body()
        register(page.container())
    }

    /** The element with this id, or null if it has been removed. */
    fun element(id: Int?): HostedElement? = elements[id]

    /** Notes what the browser shows. If the page ends up with another state, the next patch sends that. */
    fun shown(edit: Edit) {
        val state =
            when (edit) {
                is Edit.Value -> Change.Value(edit.id, edit.value)
                is Edit.Flag -> Change.Flag(edit.id, edit.on)
            }
        shownStates.replace(edit.id, state)
    }

    /** Returns the changes that bring the browser up to date. The caller must send them. */
    fun takeChanges(): List<Change> {
        val flags = ControlFlags()
        for (entry in shownStates) {
            val state = elements.getValue(entry.key).state(entry.key, flags)
            if (state != null && state != entry.value) changes += state
            entry.setValue(state)
        }
        staleControls.mapNotNullTo(changes, ::validityOf)
        staleControls.clear()
        changes += layers.takeChanges(::idOf)
        val focus = page.focused()
        if (focus != shownFocus) changes += Change.Focus(idOf(focus), undoes = isShownFocusRefused)
        shownFocus = focus
        isShownFocusRefused = false
        val taken = changes.toList()
        changes.clear()
        return taken
    }

    override fun inserted(node: HostedNode) {
        val parent = idOf(node.parent()) ?: return
        val after = generateSequence(node.previousSibling()) { it.previousSibling() }
            .firstNotNullOfOrNull { sibling -> idOf(sibling).takeIf { sibling != page.container() } }
        val id = idOf(node)
        if (id != null) return add(Change.Move(parent, after, id))
        val afterwards = ArrayList<Change>()
        add(Change.Insert(parent, after, describe(node, afterwards, level = 1)))
        changes += afterwards
        fillDeepNodes()
    }

    override fun removed(node: HostedNode) {
        val id = idOf(node) ?: return
        add(Change.Remove(id))
        forget(node)
    }

    override fun textChanged(text: HostedNode.Text) {
        val id = idOf(text) ?: return
        add(Change.Text(id, text.text()))
    }

    override fun attributeChanged(element: HostedElement, name: String, value: String?) {
        val id = idOf(element) ?: return
        if (name == "popover") layers.track(element)
        // Chromium lets the attribute decide until a write has changed the option, and hydration removes the attribute.
        if (name == "selected" && element.`is`("option")) shownStates[id] = null
        if (element.isStateAttribute(name)) changed() else add(Change.Attribute(id, name, value))
    }

    override fun propertyChanged(element: HostedElement, name: String) {
        val id = idOf(element) ?: return
        property(id, element, name)?.let(changes::add)
        changed()
    }

    override fun shadowAttached(root: HostedNode.Shadow) {
        val host = idOf(root.host()) ?: return
        describeShadow(root, host, changes, level = 0)
        fillDeepNodes()
        changed()
    }

    override fun associationChanged(element: HostedElement) {
        staleControls += element
        changed()
    }

    override fun focusChanged() = changed()

    private fun validityOf(element: HostedElement): Change? {
        val id = idOf(element) ?: return null
        val validity = element.customValidity() ?: return null
        return Change.Validity(id, validity.message(), idOf(validity.anchor()))
    }

    private fun add(change: Change) {
        changes += change
        changed()
    }

    /** Gives a new subtree its ids. What a [Shape] has no place for goes to [afterwards]. */
    private fun describe(node: HostedNode, afterwards: MutableList<Change>, level: Int): Shape = when (node) {
        is HostedNode.Text -> Shape.Text(register(node), node.text())
        is HostedElement -> describeElement(node, afterwards, level)
        is HostedNode.Shadow -> error("A shadow root is not a child of any node.")
    }

    private fun describeElement(element: HostedElement, afterwards: MutableList<Change>, level: Int): Shape {
        val id = register(element)
        if (element.hasState) shownStates[id] = null
        if (element.`is`("dialog") || element.has("popover")) layers.track(element)
        if (element.customValidity() != null) staleControls += element
        (element.propertyNames() + "value")
            .filter { element.property(it) != null }
            .mapNotNullTo(afterwards) { property(id, element, it) }
        element.shadowRoot()?.let { describeShadow(it, id, afterwards, level) }
        val children = if (level < SHAPE_LEVELS) {
            element.children().map { describe(it, afterwards, level + 1) }
        } else {
            unfilled += element
            emptyList()
        }
        return Shape.Element(id, element.tag(), element.isSvg, element.attributes(), children)
    }

    private fun describeShadow(root: HostedNode.Shadow, host: Int, into: MutableList<Change>, level: Int) {
        val id = register(root)
        into += Change.Shadow(host, id, root.delegatesFocus())
        if (level < SHAPE_LEVELS) insertChildren(root, into, level + 1) else unfilled += root
    }

    /** A loop, since one call for each level would overflow the stack on a page as deep as the engine allows. */
    private fun fillDeepNodes() {
        while (unfilled.isNotEmpty()) insertChildren(unfilled.removeFirst(), changes, level = 1)
    }

    private fun insertChildren(parent: HostedNode, into: MutableList<Change>, level: Int) {
        val id = ids.getValue(parent)
        var after: Int? = null
        for (child in parent.children()) {
            val afterwards = ArrayList<Change>()
            into += Change.Insert(id, after, describe(child, afterwards, level))
            into += afterwards
            after = idOf(child)
        }
    }

    private fun register(node: HostedNode): Int {
        val id = nextId++
        ids[node] = id
        if (node is HostedElement) elements[id] = node
        return id
    }

    private fun forget(top: HostedNode) {
        val leaving = ArrayDeque(listOf(top))
        while (leaving.isNotEmpty()) {
            val node = leaving.removeLast()
            val id = ids.remove(node) ?: continue
            elements.remove(id)
            shownStates.remove(id)
            leaving += node.children()
            if (node is HostedElement) node.shadowRoot()?.let(leaving::add)
        }
    }

    /** The id of a node that the browser has. */
    fun idOf(node: HostedNode?): Int? = ids[node]
}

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

private fun property(id: Int, element: HostedElement, name: String): Change? {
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

private val HostedElement.showsValueAttribute
    get() = tag() in setOf("progress", "meter", "li") || controlKind() == ControlKind.INPUT_BUTTON
