package dev.hookline.playground.worker.state

import dev.hookline.signal.Atom
import dev.hookline.signal.Reactive
import dev.hookline.test.internal.inspect.InspectedComponent
import dev.hookline.test.internal.inspect.InspectedHook

/** A value that has changed since it was [first] given. */
internal class Changed(val first: Any?, val now: Any?)

/** What an edit has to leave as it was, for a hook's value to be carried over. */
internal class HookKind(val name: String, val isState: Boolean, val declaration: Declaration?) {
    val identity get() = declaration?.let { name to it.name }
}

/**
 * For each of these hooks, the index of the one among [old] whose value it takes. That is the one with its variable's
 * name, so that values follow lines that were swapped. The others of a kind keep their order.
 */
internal fun List<HookKind>.pairedWith(old: List<HookKind>): List<Int?> {
    val named = map { hook ->
        val isUnique = hook.identity != null && count { it.identity == hook.identity } == 1
        old.indices.singleOrNull { isUnique && old[it].identity == hook.identity }
    }
    val free = old.indices.filter { it !in named }.groupByTo(HashMap()) { old[it].name }
    return zip(named) { hook, index -> index ?: free[hook.name]?.removeFirstOrNull() }
}

/** What one component held: its positional hooks, and what had changed, by index among those and by prop's name. */
internal class Held(
    val name: String,
    val hooks: List<HookKind>,
    val isComplete: Boolean,
    val values: Map<Int, Changed>,
    val props: Map<String, Changed>,
)

/** What a tree held, by each component's [Places] path. Components with nothing changed are left out. */
internal typealias Memory = Map<String, Held>

/** Names components in a way that outlasts an edit. They must be asked for in the order of the tree. */
internal class Places {
    private val paths = HashMap<InspectedComponent, String>()
    private val counts = HashMap<String, Int>()

    fun of(component: InspectedComponent): String = paths.getOrPut(component) {
        val owner = component.parent()?.let(::of).orEmpty()
        val path = "$owner/${component.name()}:${component.key()}"
        "$path:${counts.merge(path, 1, Int::plus)}"
    }
}

/** The hooks whose order matters. One that keeps nothing, such as `useProp`, may come and go. */
internal val InspectedComponent.positionalHooks: List<InspectedHook> get() = hooks().filter { it.isPositional }

/** The user's value, if the hook keeps one. A signal stays the same object while what is in it changes. */
internal val InspectedHook.heldValue: Any?
    get() = when (val held = if (isRestorable) kept() else null) {
        is Atom<*> -> held.peek()
        is Reactive<*> -> held.toMap()
        else -> held
    }

/** What makes [value] the [heldValue], or a [Misfit]. */
@Suppress("UNCHECKED_CAST")
internal fun InspectedHook.writerOf(value: Any?): () -> Unit {
    val held = kept()
    if (held is Reactive<*> && held.toMap().keys != (value as? Map<*, *>)?.keys) throw Misfit("its fields changed")
    return {
        when (held) {
            is Atom<*> -> (held as Atom<Any?>).set(value)
            is Reactive<*> -> (held as Reactive<Any?>).setAll(value as Map<String, Any?>)
            else -> restore(value)
        }
    }
}
