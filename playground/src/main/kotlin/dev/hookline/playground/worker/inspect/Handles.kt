package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.NamedValue
import dev.hookline.playground.protocol.OpenValue
import dev.hookline.playground.protocol.Opened
import java.lang.ref.ReferenceQueue
import java.lang.ref.WeakReference
import java.util.concurrent.TimeUnit.MILLISECONDS
import java.util.concurrent.atomic.AtomicLong

/** The page outlives runs and workers, and takes equal handles for equal values. So no handle may come twice. */
private val lastHandle = AtomicLong(MILLISECONDS.toMicros(System.currentTimeMillis()))

/** Fewer items can be counted at a glance. */
private const val FEWEST_COUNTED = 4
private const val LONGEST_KEY = 60
private const val CHARACTERS_PER_PART = 100

/**
 * Numbers the copies that the page shows, so that their parts need to travel only when the user opens them. A number
 * works for as long as something else keeps its copy.
 */
internal class Handles {
    private class Handle(copy: Copy, queue: ReferenceQueue<Copy>) : WeakReference<Copy>(copy, queue) {
        val number = lastHandle.incrementAndGet()
        val identity = System.identityHashCode(copy)
    }

    private val collected = ReferenceQueue<Copy>()
    private val byNumber = HashMap<Long, Handle>()

    /** A copy keeps its number, by which the page can tell that nothing in it has changed. */
    private val byIdentity = HashMap<Int, MutableList<Handle>>()

    fun show(name: String, value: Copy): NamedValue {
        val opens = when (value) {
            is Leaf -> value.text.length > LINE_LENGTH || '\n' in value.text
            is Branch -> value.size > 0
        }
        val count = (value as? Branch)?.takeIf {
            it.form.kind != Kind.OBJECT && it.size in FEWEST_COUNTED..<ENDLESS
        }?.size
        return NamedValue(name, value.summary(), if (opens) numberOf(value) else null, count)
    }

    fun open(request: OpenValue): Opened {
        val count = request.count.coerceIn(1, Int.MAX_VALUE / CHARACTERS_PER_PART)
        return when (val value = byNumber[request.handle]?.get()) {
            null -> Opened(request.id, note = "This value is no longer kept.")

            is Leaf -> {
                val text = value.text.startOf(count * CHARACTERS_PER_PART)
                val note = if (value.isWhole) "" else "The rest was not kept."
                Opened(request.id, text = text, hasMore = text != value.text, note = note)
            }

            is Branch -> {
                val parts = value.items.indices.take(count).map { partOf(value, it) }
                val hasMore = parts.size < value.items.size
                Opened(request.id, parts, hasMore = hasMore, note = if (hasMore) "" else noteOnRest(value))
            }
        }
    }

    private fun partOf(branch: Branch, index: Int): NamedValue {
        val name = branch.keys.getOrNull(index)?.summary(LONGEST_KEY) ?: "$index"
        return show(name, branch.items[index])
    }

    private fun noteOnRest(branch: Branch) = when {
        !branch.isCut -> ""
        branch.size == ENDLESS -> "The rest was not kept."
        else -> "${branch.size - branch.items.size} more, which were not kept."
    }

    private fun numberOf(copy: Copy): Long {
        generateSequence { collected.poll() as Handle? }.forEach(::forget)
        val alike = byIdentity.getOrPut(System.identityHashCode(copy)) { ArrayList(1) }
        alike.find { it.get() === copy }?.let { return it.number }
        val handle = Handle(copy, collected)
        alike += handle
        byNumber[handle.number] = handle
        return handle.number
    }

    private fun forget(handle: Handle) {
        byNumber -= handle.number
        val alike = byIdentity.getValue(handle.identity)
        alike -= handle
        if (alike.isEmpty()) byIdentity -= handle.identity
    }
}
