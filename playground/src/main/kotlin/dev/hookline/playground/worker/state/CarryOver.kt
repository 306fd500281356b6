package dev.hookline.playground.worker.state

import dev.hookline.test.internal.inspect.InspectedComponent
import dev.hookline.test.internal.inspect.InspectedHook
import dev.hookline.test.internal.inspect.Inspector
import dev.hookline.test.internal.text.ValueText
import java.util.Objects

/**
 * Gives a new tree the state in [memory], and remembers that tree for the next edit.
 *
 * A component first renders with its own first values, which shows what its hooks now are. If they fit, the old
 * values are queued at once, so it renders again before its children, its effects or the page see anything.
 * A state that never changed is not carried, so that editing a first value shows.
 */
internal class CarryOver(memory: Memory, loader: ClassLoader, private val declarations: Declarations) :
    Inspector.Listener {
    private val waiting = memory.toMutableMap()
    private val reshaper = Reshaper(loader)
    private var places = Places()
    private val firstValues = HashMap<InspectedComponent, MutableList<First>>()
    private val declared = HashMap<InspectedComponent, MutableMap<Int, Declaration?>>()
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

    override fun called(component: InspectedComponent, number: Int) {
        val byNumber = declared.getOrPut(component, ::HashMap)
        if (number !in byNumber) byNumber[number] = declarations.ofCurrentCall()
    }

    /** Takes in the hooks that a render has just reached for the first time. */
    override fun rendered(component: InspectedComponent) {
        val isFirst = component !in firstValues
        val firsts = firstValues.getOrPut(component, ::ArrayList)
        val added = component.positionalHooks.withIndex().drop(firsts.size)
        added.mapTo(firsts) { First(it.value.heldValue) }
        if (waiting.isEmpty()) return
        val place = places.of(component)
        val held = waiting[place] ?: return
        try {
            restoreHooks(component, held, added)
            if (isFirst) restoreProps(component, held)
            if (!component.isSuspended) waiting -= place
        } catch (misfit: Misfit) {
            resets += "${component.name()} was reset: ${misfit.message}."
            waiting -= place
        }
    }

    override fun unmounted(component: InspectedComponent) {
        firstValues -= component
        declared -= component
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

    fun remember(inspector: Inspector): Memory {
        val places = Places()
        val memory = HashMap<String, Held>()

        fun visit(component: InspectedComponent) {
            val place = places.of(component)
            val held = heldBy(component)
            if (held.values.isNotEmpty() || held.props.isNotEmpty()) memory[place] = held
            component.children().forEach(::visit)
        }
        inspector.components().forEach(::visit)
        return memory
    }

    private fun heldBy(component: InspectedComponent): Held {
        val hooks = component.positionalHooks
        val values = HashMap<Int, Changed>()
        for ((index, first) in firstValues[component].orEmpty().withIndex()) {
            val now = hooks[index].heldValue
            if (!first.isStill(now)) values[index] = Changed(first.value, now)
        }
        return Held(component.name(), kindsOf(component), !component.isSuspended, values, ownProps(component))
    }

    private fun kindsOf(component: InspectedComponent) =
        component.positionalHooks.map { HookKind(it.name(), it.isState, declared[component]?.get(it.number())) }

    /** The props that the component has set itself. */
    private fun ownProps(component: InspectedComponent) = component.props()
        .associate { it.name() to Changed(it.given(), component.valueOf(it)) }
        .filterValues { it.first != it.now }

    private fun restoreHooks(component: InspectedComponent, held: Held, added: List<IndexedValue<InspectedHook>>) {
        if (held.values.isEmpty()) return
        val hooks = component.positionalHooks
        for ((now, was) in hooks.zip(held.hooks)) {
            if (now.name() != was.name) throw Misfit("hook ${now.number()} was ${was.name} and is now ${now.name()}")
        }
        // Other hooks may come and go at the end. Another state may have pushed each value one place on.
        val count = held.hooks.count { it.isState }
        val countNow = hooks.count { it.isState }
        if (count != countNow && held.isComplete && !component.isSuspended) {
            throw Misfit("its number of states went from $count to $countNow")
        }
        val kinds = kindsOf(component)
        val sources = kinds.pairedWith(held.hooks)
        val carried = added.mapNotNull { (index, hook) ->
            val source = sources[index] ?: return@mapNotNull null
            held.values[source]?.let { restoring(hook, it, held.hooks[source].declaration, kinds[index].declaration) }
        }
        carried.forEach { it() }
        hasKept = hasKept || carried.isNotEmpty()
    }

    /** What puts the old value in [hook]. A ref's is left behind if it does not fit, as elements and handles never do. */
    private fun restoring(hook: InspectedHook, old: Changed, was: Declaration?, now: Declaration?): (() -> Unit)? =
        try {
            requireSameType(old.first ?: old.now, hook.heldValue)
            requireSameTypeArguments(was?.types.orEmpty(), now?.types.orEmpty())
            hook.writerOf(reshaper.carry(old.now))
        } catch (misfit: Misfit) {
            if (hook.isState) throw Misfit("$hook cannot be kept, since ${misfit.message}") else null
        }

    private fun restoreProps(component: InspectedComponent, held: Held) {
        for (prop in component.props()) {
            val old = held.props[prop.name()] ?: continue
            // As ever, a new value from outside wins over the component's own.
            if (ValueText.show(old.first) != ValueText.show(prop.given())) continue
            try {
                requireSameType(old.first, prop.given())
                component.set(prop, reshaper.carry(old.now))
                hasKept = true
            } catch (misfit: Misfit) {
                resets += "The $prop of ${component.name()} was reset: ${misfit.message}."
            }
        }
    }
}

/** Types are erased, so first values have to stand for them. */
private fun requireSameType(old: Any?, new: Any?) {
    if (old == null || new == null) return
    val (was, now) = listOf(old, new).map(::typeOf)
    if (was.name != now.name) throw Misfit("its type went from ${was.simpleName} to ${now.simpleName}")
    if (old is Collection<*> && new is Collection<*>) requireSameType(old.firstOrNull(), new.firstOrNull())
    if (old is Map<*, *> && new is Map<*, *>) {
        requireSameType(old.keys, new.keys)
        requireSameType(old.values.toList(), new.values.toList())
    }
}

/** An empty first value shows nothing of what it may hold, but the source does. */
private fun requireSameTypeArguments(old: List<String>, new: List<String>) {
    if (old.isEmpty() || new.isEmpty() || old == new) return
    throw Misfit("what it holds went from ${old.joinToString(" and ")} to ${new.joinToString(" and ")}")
}

private fun typeOf(value: Any): Class<*> = when (value) {
    is Enum<*> -> value.declaringJavaClass
    is List<*> -> List::class.java
    is Set<*> -> Set::class.java
    is Map<*, *> -> Map::class.java
    else -> value.javaClass
}
