package dev.hookline.playground.worker.state

import dev.hookline.Ref
import dev.hookline.internal.dom.ComponentFiber
import dev.hookline.internal.engine.ReducerSlot
import dev.hookline.internal.engine.Scope
import dev.hookline.internal.engine.Slot
import dev.hookline.internal.node.Binding
import dev.hookline.internal.node.ComponentSpec
import dev.hookline.internal.node.PropSpec
import dev.hookline.signal.Atom
import dev.hookline.signal.Reactive

/** A value that has changed since it was [first] given. */
internal class Changed(val first: Any?, val now: Any?)

/** What one component held: its hooks' names, and what had changed, by hook's index and by prop's name. */
internal class Held(
    val name: String,
    val hooks: List<String>,
    val isComplete: Boolean,
    val values: Map<Int, Changed>,
    val props: Map<String, Changed>,
)

/** What a tree held, by each component's [Places] path. Components with nothing changed are left out. */
internal typealias Memory = Map<String, Held>

/** Names components in a way that outlasts an edit. They must be asked for in the order of the tree. */
internal class Places {
    private val paths = HashMap<Scope, String>()
    private val counts = HashMap<String, Int>()

    fun of(scope: Scope): String = paths.getOrPut(scope) {
        val owner = scope.parent?.scope()?.let(::of).orEmpty()
        val path = "$owner/${scope.describe()}:${(scope as? ComponentFiber)?.spec()?.key}"
        "$path:${counts.merge(path, 1, Int::plus)}"
    }
}

/** Whether this hook keeps a value of the user's from render to render. */
internal val Slot.isStateful get() = this is ReducerSlot<*> || hook == "useRef"

/** The user's value. A ref or a signal stays the same object while what is in it changes. */
internal val Slot.heldValue: Any?
    get() = when (val held = peek()) {
        is Ref<*> -> held.get()
        is Atom<*> -> held.peek()
        is Reactive<*> -> held.toMap()
        else -> held
    }

/** What makes [value] the [heldValue], or a [Misfit]. */
@Suppress("UNCHECKED_CAST")
internal fun Slot.writerOf(value: Any?): () -> Unit {
    val held = peek()
    if (held is Reactive<*> && held.toMap().keys != (value as? Map<*, *>)?.keys) throw Misfit("its fields changed")
    return {
        when (held) {
            is Ref<*> -> (held as Ref<Any?>).set(value)
            is Atom<*> -> (held as Atom<Any?>).set(value)
            is Reactive<*> -> (held as Reactive<Any?>).setAll(value as Map<String, Any?>)
            else -> (this as ReducerSlot<*>).restore(value)
        }
    }
}

/** What the parent, or else the declaration, gives the prop, whatever the component has set since. */
internal fun ComponentSpec.given(index: Int): Any? {
    val prop = type.props[index]
    val attribute = bindings.find {
        it.kind() == Binding.Kind.ATTRIBUTE && type.indexOfAttribute(it.name() as String) == index
    }
    if (values[index] !== PropSpec.UNSET) return values[index]
    val passed = prop.parse(type, attribute?.value() as String?)
    return if (passed !== PropSpec.UNSET) passed else prop.fallback?.get()
}
