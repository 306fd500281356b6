package dev.hookline.playground.worker.inspect

import dev.hookline.internal.dom.ComponentFiber
import dev.hookline.internal.engine.Fiber
import dev.hookline.internal.engine.Root
import dev.hookline.internal.engine.Slot
import dev.hookline.playground.protocol.NamedValue
import dev.hookline.playground.protocol.Tree
import dev.hookline.playground.protocol.TreeNode
import dev.hookline.test.internal.Values
import java.util.concurrent.Executor

private const val MOST_COMPONENTS = 1_000

/** The components under [root], with their props and the values of their hooks. */
internal fun treeOf(root: Root): Tree {
    var room = MOST_COMPONENTS

    fun below(fiber: Fiber): List<TreeNode> {
        val all = fiber.components()
        val shown = all.asSequence().takeWhile { room-- > 0 }.map { component ->
            val props = component.type.props.mapIndexed { i, prop ->
                NamedValue(prop.name, Values.show(component.props[i]))
            }
            val hooks = component.slots().map { NamedValue(it.hook, it.shownValue) }
            TreeNode(component.describe(), props, hooks, below(component))
        }.toList()
        val rest = TreeNode("and ${all.size - shown.size} more", emptyList(), emptyList(), emptyList())
        return if (shown.size < all.size) shown + rest else shown
    }
    return Tree(root.top()?.let(::below).orEmpty())
}

private fun Fiber.components(): List<ComponentFiber> =
    children().flatMap { if (it is ComponentFiber) listOf(it) else it.components() }

private val Slot.shownValue: String
    get() = peek().let {
        when {
            it is Executor -> "(an executor)"
            it is Function<*> || it?.javaClass?.isHidden == true -> "(a function)"
            else -> Values.show(it)
        }
    }
