package dev.hookline.playground.worker.inspect

import dev.hookline.Deps
import dev.hookline.Ref
import dev.hookline.Snapshot
import dev.hookline.async.ActionState
import dev.hookline.signal.Signal
import kotlinx.coroutines.CoroutineScope
import java.util.Optional
import java.util.concurrent.Executor
import java.util.concurrent.atomic.AtomicReference
import java.lang.reflect.Array as Arrays

/** Of a collection that says it has no end. */
private const val MOST_OF_ENDLESS = 1_000

/** Of items that have to be collected, or of characters that have to be copied. */
private const val MOST_COLLECTED = 1_000_000

private val LIST = Form(Kind.LIST, "[", "]")
private val SET = Form(Kind.SET, "[", "]")
private val MAP = Form(Kind.MAP, "{", "}")
private val DEPS = Form(Kind.LIST, "deps(", ")")
private val ACTION = Form(Kind.OBJECT, "ActionState(", ")")
private val NULL = Leaf("null")
private val FUNCTION = Leaf("(a function)")
private val VALUE_KEY = listOf(Leaf("value"))
private val ACTION_KEYS = listOf(Leaf("isPending"), Leaf("result"), Leaf("error"))
private val ENTRY_KEYS = listOf(Leaf("key"), Leaf("value"))

/**
 * Takes [value] apart, with no more than [most] of a collection's items. It never throws, and it iterates only
 * collections, since that would use up a stream or a sequence. A [Shape] stands for itself.
 */
internal fun shapeOf(value: Any?, most: Int): Shape = guarded({ unreadable(it) }) {
    when (value) {
        null -> NULL
        is Shape -> value
        is String -> Leaf(value, isString = true)
        is Int, is Long, is Double, is Boolean, is Char -> Leaf(value.toString())
        is CharSequence -> textShape(value)
        is Set<*> -> LiveGroup(SET, emptyList(), firstOf(value, most), value.size)
        is Collection<*> -> LiveGroup(LIST, emptyList(), firstOf(value, most), value.size)
        is Map<*, *> -> mapShape(value, most)
        is Map.Entry<*, *> -> LiveGroup(Form(Kind.OBJECT, "(", ")"), ENTRY_KEYS, listOf(value.key, value.value))
        is Deps -> LiveGroup(DEPS, emptyList(), value.values())
        is Ref<*> -> box("Ref", value.get())
        is Signal<*> -> box("Signal", value.peek())
        is Snapshot<*> -> box("State", value.get())
        is ActionState<*, *> -> LiveGroup(ACTION, ACTION_KEYS, listOf(value.isPending, value.result(), value.error()))
        is AtomicReference<*> -> box("AtomicReference", value.get())
        is Optional<*> -> if (value.isPresent) box("Optional", value.get()) else Leaf("Optional.empty")
        is Executor -> Leaf("(an executor)")
        is CoroutineScope -> Leaf("(a CoroutineScope)")
        is Function<*> -> FUNCTION
        else -> objectShape(value, most)
    }
}

/** What `toString` gives, or else why it gave nothing. */
internal fun textOf(value: Any): String =
    guarded({ "(a value whose toString threw ${it.javaClass.simpleName})" }) { "$value" }

/** Users' code may throw anything, from an overflow of the stack to Kotlin's `TODO()`. */
internal inline fun <T> guarded(instead: (Throwable) -> T, read: () -> T): T = runCatching(read).getOrElse(instead)

internal fun unreadable(error: Throwable) =
    Leaf("(a value that threw ${error.javaClass.simpleName} when it was read)", isWhole = false)

private fun textShape(text: CharSequence): Leaf {
    val isWhole = text.length <= MOST_COLLECTED
    return Leaf((if (isWhole) text else text.subSequence(0, MOST_COLLECTED)).toString(), isString = true, isWhole)
}

private fun box(name: String, content: Any?) = LiveGroup(Form(Kind.OBJECT, "$name(", ")"), VALUE_KEY, listOf(content))

private fun mapShape(map: Map<*, *>, most: Int): Group {
    val keys = ArrayList<Any?>()
    val values = ArrayList<Any?>()
    // Some maps give the same entry object again and again.
    for ((key, value) in map.asSequence().take(minOf(countToRead(map.size, most), MOST_COLLECTED))) {
        keys += key
        values += value
    }
    return LiveGroup(MAP, keys, values, map.size)
}

private fun firstOf(items: Collection<*>, most: Int): List<Any?> {
    val count = countToRead(items.size, most)
    if (items is List<*> && items is RandomAccess) return view(count, items::get)
    return items.asSequence().take(minOf(count, MOST_COLLECTED)).toList()
}

private fun countToRead(size: Int, most: Int) = minOf(if (size == ENDLESS) MOST_OF_ENDLESS else size, most)

/** Spares a long list from being copied. */
private fun view(count: Int, itemAt: (Int) -> Any?): List<Any?> = object : AbstractList<Any?>() {
    override val size = count

    override fun get(index: Int) = guarded(::unreadable) { itemAt(index) }
}

private fun objectShape(value: Any, most: Int): Shape {
    val type = value.javaClass
    if (type.isHidden) return FUNCTION
    if (type.isArray) {
        val size = Arrays.getLength(value)
        return LiveGroup(LIST, emptyList(), view(minOf(size, most)) { Arrays.get(value, it) }, size)
    }
    val layout = Layout.of(type)
    if (layout.fields.isEmpty()) return Leaf(layout.standIn ?: textOf(value))
    val items = layout.fields.map { it.get(value) }
    return LiveGroup(layout.form, layout.names, items, describesItself = layout.describesItself)
}
