package dev.hookline.playground.worker.state

import dev.hookline.internal.dom.ComponentFiber
import dev.hookline.internal.engine.ReducerSlot
import dev.hookline.internal.engine.Root
import dev.hookline.internal.engine.Scope
import dev.hookline.internal.engine.Slot
import dev.hookline.internal.node.ComponentSpec
import dev.hookline.test.internal.Values
import java.util.Objects

/**
 * Gives a new tree the state in [memory], and remembers that tree for the next edit.
 *
 * A component first renders with its own first values, which shows what its hooks now are. If they fit, the old
 * values are queued at once, so it renders again before its children, its effects or the page see anything.
 * A state that never changed is not carried, so that editing a first value shows.
 */
internal class CarryOver(memory: Memory, loader: ClassLoader) {
    private val waiting = memory.toMutableMap()
    private val reshaper = Reshaper(loader)
    private var places = Places()
    private val firstValues = HashMap<Scope, MutableList<First>>()
    private val resets = LinkedHashSet<String>()

    /** Whether any value has been carried. */
    var hasKept = false
        private set

    /** The hash tells of a change in place, as of a list in a ref. */
    private class First(val value: Any?) {
        private val hash = hashOf(value)

        fun isStill(now: Any?) = now == value && hashOf(now) == hash

        private fun hashOf(any: Any?) = runCatching { Objects.hashCode(any) }.getOrNull()
    }

    /** Takes in the hooks that a render has just reached for the first time. */
    fun rendered(scope: Scope) {
        val isFirst = scope !in firstValues
        val firsts = firstValues.getOrPut(scope, ::ArrayList)
        val added = scope.slots().drop(firsts.size)
        added.mapTo(firsts) { First(it.takeIf(Slot::isStateful)?.heldValue) }
        if (waiting.isEmpty()) return
        val place = places.of(scope)
        val held = waiting[place] ?: return
        try {
            restoreHooks(scope, held, added)
            if (isFirst && scope is ComponentFiber) restoreProps(scope, held)
            if (!scope.isSuspended) waiting -= place
        } catch (misfit: Misfit) {
            resets += "${scope.describe()} was reset: ${misfit.message}."
            waiting -= place
        }
    }

    fun unmounted(scope: Scope) {
        firstValues -= scope
    }

    /** A sentence for each component that lost its state. More may yet appear while the tree [isLoading]. */
    fun losses(isLoading: Boolean): List<String> {
        val missing = if (isLoading) emptyList() else waiting.values.map { "${it.name} is no longer in its place." }
        return (resets + missing).toList()
    }

    /** From now on, components that appear start afresh. */
    fun finish() {
        waiting.clear()
        places = Places()
    }

    fun remember(root: Root): Memory {
        val places = Places()
        val memory = HashMap<String, Held>()
        root.top()?.forEach { fiber ->
            if (fiber is Scope) {
                val place = places.of(fiber)
                val held = heldBy(fiber)
                if (held.values.isNotEmpty() || held.props.isNotEmpty()) memory[place] = held
            }
        }
        return memory
    }

    private fun heldBy(scope: Scope): Held {
        val values = scope.slots().zip(firstValues[scope].orEmpty())
            .filter { (slot, first) -> slot.isStateful && !first.isStill(slot.heldValue) }
            .associate { (slot, first) -> slot.position() - 1 to Changed(first.value, slot.heldValue) }
        val props = (scope as? ComponentFiber)?.let(::ownProps).orEmpty()
        return Held(scope.describe(), scope.slots().map { it.hook }, !scope.isSuspended, values, props)
    }

    /** The props that the component has set itself. */
    private fun ownProps(component: ComponentFiber) = component.type.props.withIndex()
        .associate { (i, prop) -> prop.name to Changed(component.given(i), component.props[i]) }
        .filterValues { it.first != it.now }

    private fun restoreHooks(scope: Scope, held: Held, added: List<Slot>) {
        if (held.values.isEmpty()) return
        val hooks = scope.slots().map { it.hook }
        val differs = hooks.zip(held.hooks).indexOfFirst { (now, was) -> now != was }
        if (differs >= 0) throw Misfit("hook ${differs + 1} was ${held.hooks[differs]} and is now ${hooks[differs]}")
        // Other hooks may come and go at the end. Another state may have pushed each value one place on.
        val count = held.hooks.count { it in STATE_HOOKS }
        val countNow = hooks.count { it in STATE_HOOKS }
        if (count != countNow && held.isComplete && !scope.isSuspended) {
            throw Misfit("its number of states went from $count to $countNow")
        }
        val carried = added.mapNotNull { slot -> held.values[slot.position() - 1]?.let { restoring(slot, it) } }
        carried.forEach { it() }
        hasKept = hasKept || carried.isNotEmpty()
    }

    /** What puts the old value in [slot]. A ref's is left behind if it does not fit, as elements and handles never do. */
    private fun restoring(slot: Slot, old: Changed): (() -> Unit)? = try {
        requireSameType(old.first ?: old.now, slot.heldValue)
        slot.writerOf(reshaper.carry(old.now))
    } catch (misfit: Misfit) {
        if (slot is ReducerSlot<*>) throw Misfit("$slot cannot be kept, since ${misfit.message}") else null
    }

    private fun restoreProps(component: ComponentFiber, held: Held) {
        for ((index, prop) in component.type.props.withIndex()) {
            val old = held.props[prop.name] ?: continue
            // As ever, a new value from outside wins over the component's own.
            if (Values.show(old.first) != Values.show(component.given(index))) continue
            try {
                requireSameType(old.first, component.given(index))
                val value = reshaper.carry(old.now)
                component.props.update(index) { value }
                hasKept = true
            } catch (misfit: Misfit) {
                resets += "The $prop of ${component.describe()} was reset: ${misfit.message}."
            }
        }
    }
}

private val STATE_HOOKS = setOf("useState", "useLazyState", "useReducer", "useLazyReducer")

private fun ComponentFiber.given(index: Int) = (spec() as ComponentSpec).given(index)

/** Types are erased, so first values have to stand for them. */
private fun requireSameType(old: Any?, new: Any?) {
    if (old == null || new == null) return
    val (was, now) = listOf(old, new).map(::typeOf)
    if (was.name != now.name) throw Misfit("its type went from ${was.simpleName} to ${now.simpleName}")
    if (old is Collection<*> && new is Collection<*>) requireSameType(old.firstOrNull(), new.firstOrNull())
}

private fun typeOf(value: Any): Class<*> = when (value) {
    is Enum<*> -> value.declaringJavaClass
    is List<*> -> List::class.java
    is Set<*> -> Set::class.java
    is Map<*, *> -> Map::class.java
    else -> value.javaClass
}
