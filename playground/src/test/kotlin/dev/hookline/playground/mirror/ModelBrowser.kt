package dev.hookline.playground.mirror

/** Applies changes to the tree as tree.js does, and fails on an id that it should not know. */
internal class ModelBrowser {
    private class Node(val id: Int, var name: String) {
        val attributes = LinkedHashMap<String, String>()
        val children = ArrayList<Node>()
        var value = ""
        var shadow: Node? = null
        var parent: Node? = null
        val below
            get() = listOfNotNull(shadow) + children

        override fun toString() = name + attributes + below
    }

    private val nodes = mutableMapOf(0 to Node(0, "body"))

    /** The id of the one element with this `id` attribute, or else with this text. */
    fun idOf(name: String): Int = (
        nodes.values.singleOrNull { it.attributes["id"] == name }
            ?: nodes.values.single { it.children.singleOrNull()?.name == name }
        ).id

    /** What the session last put into a field. */
    fun valueOf(name: String) = node(idOf(name)).value

    fun apply(change: Change) {
        when (change) {
            is Change.Insert -> place(build(change.node), change.parent, change.after)
            is Change.Move -> place(node(change.id), change.parent, change.after)
            is Change.Remove -> node(change.id).also(::detach).let(::forget)
            is Change.Text -> node(change.id).name = change.text
            is Change.Attribute -> node(change.id).attributes.compute(change.name) { _, _ -> change.value }
            is Change.Value -> node(change.id).value = change.value
            is Change.Shadow -> node(change.host).shadow = make(change.id, "#shadow")
            else -> {}
        }
    }

    override fun toString() = node(0).toString()

    private fun node(id: Int) = nodes.getValue(id)

    private fun make(id: Int, name: String) = Node(id, name).also { check(nodes.put(id, it) == null) }

    private fun build(shape: Shape): Node = when (shape) {
        is Shape.Text -> make(shape.id, shape.text)

        is Shape.Element ->
            make(shape.id, shape.tag).also { element ->
                element.attributes += shape.attributes
                shape.children.mapTo(element.children) { build(it).apply { parent = element } }
            }
    }

    private fun place(child: Node, parentId: Int, after: Int?) {
        detach(child)
        val parent = node(parentId)
        val index = after?.let { parent.children.indexOf(node(it)).also { i -> check(i >= 0) } } ?: -1
        parent.children.add(index + 1, child)
        child.parent = parent
    }

    private fun detach(node: Node) = node.parent?.children?.remove(node)

    private fun forget(node: Node) {
        nodes.remove(node.id)
        node.below.forEach(::forget)
    }
}
