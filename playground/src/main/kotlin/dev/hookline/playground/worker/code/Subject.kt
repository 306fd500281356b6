package dev.hookline.playground.worker.code

import dev.hookline.element.Component
import dev.hookline.html.Html.*
import dev.hookline.html.Node
import dev.hookline.test.internal.text.ValueText

/** Makes a node of an [EntryPoint]: its own, or a view of a bare hook's value with a button for each action. */
internal class Subject(val entry: EntryPoint) {
    /** The entry's node, if it can be had outside a render. */
    val plainNode: Node? = when {
        !entry.isMethod -> entry.read() as Node? ?: throw Refusal("${entry.name} is null, so there is nothing to show.")
        Node::class.java.isAssignableFrom(entry.type) && !callsHooks(entry.owner, entry.name) -> nodeOutsideRender()
        else -> null
    }

    /** What a bare hook last returned, or null for a component. */
    var parts: List<Part>? = null
        private set

    private var returnsNodes = Node::class.java.isAssignableFrom(entry.type)

    val isHook get() = !returnsNodes

    /** Hears of each action of a bare hook, before it runs. */
    var onAction: (Part.Action) -> Unit = {}

    val node: Node = plainNode ?: Component.hostless("${entry.name}()").render { show(entry.read()) }

    private fun nodeOutsideRender() = try {
        entry.read() as Node? ?: fragment()
    } catch (failure: IllegalStateException) {
        // A library's function can call hooks without being named as one.
        if (failure.stackTrace.first().className.startsWith("dev.hookline.internal.engine.")) null else throw failure
    }

    private fun show(result: Any?): Node? {
        returnsNodes = returnsNodes || result is Node
        if (returnsNodes) return result as Node?
        val all = partsOf(result).also { parts = it }
        val values = all.filterIsInstance<Part.Value>().map { div(dt(it.name), dd(ValueText.show(it.value))) }
        val buttons = all.filterIsInstance<Part.Action>().map { action ->
            button(action.name).onClick {
                onAction(action)
                action.run()
            }
        }
        return section(dl(*values.toTypedArray()), p(*buttons.toTypedArray())).attr("class", "hook-value")
    }
}
