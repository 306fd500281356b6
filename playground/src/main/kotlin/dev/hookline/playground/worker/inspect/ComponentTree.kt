package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.NamedValue
import dev.hookline.playground.protocol.Tree
import dev.hookline.playground.protocol.TreeNode
import dev.hookline.test.internal.inspect.InspectedComponent
import dev.hookline.test.internal.inspect.Inspector
import dev.hookline.test.internal.text.ValueText
import java.util.concurrent.Executor

private const val MOST_COMPONENTS = 1_000

/** The components that [inspector] sees, with their props and the values of their hooks. */
internal fun treeOf(inspector: Inspector): Tree {
    var room = MOST_COMPONENTS

    fun nodesOf(components: List<InspectedComponent>): List<TreeNode> {
        val nodes = ArrayList<TreeNode>()
        for (component in components) {
            if (room == 0) {
                nodes += TreeNode("and ${components.size - nodes.size} more", emptyList(), emptyList(), emptyList())
                break
            }
            room--
            val props = component.props().map { NamedValue(it.name(), ValueText.show(component.valueOf(it))) }
            val hooks = component.hooks().map { NamedValue(it.name(), shown(it.value())) }
            nodes += TreeNode(component.name(), props, hooks, nodesOf(component.children()))
        }
        return nodes
    }
    return Tree(nodesOf(inspector.components()))
}

private fun shown(value: Any?): String = when {
    value is Executor -> "(an executor)"
    value is Function<*> || value?.javaClass?.isHidden == true -> "(a function)"
    else -> ValueText.show(value)
}
