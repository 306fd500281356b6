package dev.hookline.playground.worker.state

import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedNode
import dev.hookline.test.dom.internal.host.UserEntry

private val CONTROLS = setOf("input", "textarea", "option", "details")

/** What the user entered in a control, with two ways to find that control in the next run. */
internal class Entry(val content: UserEntry, val kind: String, val name: String, val position: Position)

/** A control is number [index] of [count] of its kind, and number [twin] of those that also have its name. */
internal class Position(val index: Int, val count: Int, val twin: Int)

/** Carries over an edit what the user has entered in controls that keep their own state. */
internal class OwnFields(entries: List<Entry>) {
    private val waiting = entries.toMutableList()
    private val touched = HashSet<HostedElement>()

    fun edited(element: HostedElement) {
        touched += element
    }

    /** Fills the controls that have appeared under [body]. */
    fun restore(body: HostedNode) {
        if (waiting.isEmpty()) return
        val controls = controlsIn(body).groupBy { it.kind }
        waiting.removeAll { entry ->
            val control = find(entry, controls[entry.kind].orEmpty())
            if (control != null && touched.add(control)) entry.content.putInto(control)
            control != null
        }
    }

    /** From now on, controls that appear start afresh. */
    fun finish() = waiting.clear()

    fun remember(body: HostedNode): List<Entry> {
        if (touched.isEmpty()) return emptyList()
        return controlsIn(body).groupBy { it.kind }.flatMap { (kind, alike) ->
            val names = alike.map { it.ownName }
            alike.withIndex().filter { it.value in touched }.mapNotNull { (index, control) ->
                val position = Position(index, alike.size, names.take(index).count { it == names[index] })
                UserEntry.of(control)?.let { Entry(it, kind, names[index], position) }
            }
        }
    }

    /** By name, or by position if the edit has only renamed it. */
    private fun find(entry: Entry, alike: List<HostedElement>): HostedElement? =
        alike.filter { it.ownName == entry.name }.getOrNull(entry.position.twin)
            ?: alike.getOrNull(entry.position.index)?.takeIf { alike.size == entry.position.count }
}

private fun controlsIn(node: HostedNode): List<HostedElement> {
    val element = node as? HostedElement
    val below = listOfNotNull(element?.shadowRoot()) + node.children()
    return listOfNotNull(element?.takeIf { it.tag() in CONTROLS }) + below.flatMap(::controlsIn)
}

private val HostedElement.kind get() = "${tag()} ${attribute("type") ?: "text"}"

private val HostedElement.ownName: String
    get() = listOf(name(), attribute("name"), ancestor("select")?.name()).joinToString()
