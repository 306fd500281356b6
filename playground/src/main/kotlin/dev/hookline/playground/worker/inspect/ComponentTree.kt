package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.TreeNode
import dev.hookline.test.internal.inspect.InspectedComponent
import dev.hookline.test.internal.inspect.Inspector
import java.util.IdentityHashMap
import java.util.concurrent.TimeUnit.MICROSECONDS

private const val MOST_COMPONENTS = 1_000

/** How many parts are copied of one value, and of all values together. Past that, each gets the least. */
private const val ROOM_OF_A_VALUE = 10_000
private const val ROOM_OF_A_TREE = 50_000
private const val LEAST_ROOM = 30

/** A lighter value is copied at each render. A heavier one that is still the same object rests in between. */
private const val HEAVY = 500
private val REST_PER_PART = MICROSECONDS.toNanos(20)

/** A component with copies of its props and of the values of its hooks. */
internal class ComponentCopy(
    private val name: String,
    private val key: Copy? = null,
    private val props: List<Pair<String, Copy>> = emptyList(),
    private val hooks: List<Pair<String, Copy>> = emptyList(),
    private val children: List<ComponentCopy> = emptyList(),
) {
    fun show(handles: Handles): TreeNode = TreeNode(
        name,
        props.map { (name, value) -> handles.show(name, value) },
        hooks.map { (name, value) -> handles.show(name, value) },
        children.map { it.show(handles) },
        key?.summary(),
    )
}

/** The components that [inspector] sees at the time [nanos]. What has not changed is shared with the [last] tree. */
internal class ComponentTree(inspector: Inspector, private val nanos: Long, last: ComponentTree?) {
    private class Taken(val copy: Copy, val atNanos: Long)

    private val byValue = IdentityHashMap<Any?, Taken>()

    /** Each component's props and then its hooks. */
    private val byComponent = HashMap<InspectedComponent, List<Copy>>()
    private var room = ROOM_OF_A_TREE

    /** Of what it does not share with the last tree, at most. */
    var weight = 0L
        private set

    /** Whether a heavy value was taken over unread, so that a mutation of it may be missing. */
    var isBehind = false
        private set

    val roots = copyAll(inspector.components(), last)

    /** The copy of an object that was a prop or a hook's value. */
    fun copyOf(value: Any?): Copy? = byValue[value]?.copy

    private fun copyAll(components: List<InspectedComponent>, last: ComponentTree?): List<ComponentCopy> {
        val copies = ArrayList<ComponentCopy>()
        for (component in components) {
            if (byComponent.size == MOST_COMPONENTS) {
                copies += ComponentCopy("and ${components.size - copies.size} more")
                break
            }
            val props = component.props().map { it.name() to component.valueOf(it) }
            val hooks = component.hooks().map { it.name() to it.value() }
            val earlier = last?.byComponent?.get(component).orEmpty()
            val values = (props + hooks).mapIndexed { index, (name, value) ->
                name to take(value, last?.byValue?.get(value), earlier.getOrNull(index))
            }
            byComponent[component] = values.map { it.second }
            weight += 1 + values.size
            copies += ComponentCopy(
                component.name(),
                component.key()?.let { copyOf(it, LEAST_ROOM) },
                values.take(props.size),
                values.drop(props.size),
                copyAll(component.children(), last),
            )
        }
        return copies
    }

    private fun take(value: Any?, before: Taken?, inItsPlace: Copy?): Copy {
        byValue[value]?.let { return it.copy }
        val taken = if (before != null && before.isResting()) {
            isBehind = true
            before
        } else {
            val earlier = before?.copy ?: inItsPlace
            val copy = copyOf(value, room.coerceIn(LEAST_ROOM, ROOM_OF_A_VALUE), earlier)
            weight += copy.weightBeyond(earlier)
            Taken(copy, nanos)
        }
        if (taken.copy is Branch) room -= minOf(taken.copy.weight, ROOM_OF_A_VALUE)
        byValue[value] = taken
        return taken.copy
    }

    private fun Taken.isResting() =
        copy is Branch && copy.weight > HEAVY && nanos - atNanos < minOf(copy.weight, ROOM_OF_A_VALUE) * REST_PER_PART
}

/** A shared part costs only the reference to it, which is a small fraction of a part. */
private const val REFERENCES_PER_PART = 16

private fun Copy.weightBeyond(earlier: Copy?): Int = when {
    this === earlier -> 0

    this is Branch && earlier is Branch -> {
        fun List<Copy>.beyond(others: List<Copy>) = indices.sumOf { this[it].weightBeyond(others.getOrNull(it)) }
        1 + items.size / REFERENCES_PER_PART + items.beyond(earlier.items) + keys.beyond(earlier.keys)
    }

    else -> weight
}
