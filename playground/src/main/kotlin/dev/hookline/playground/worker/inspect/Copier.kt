package dev.hookline.playground.worker.inspect

import java.util.Collections
import java.util.IdentityHashMap

/** Of one collection. */
private const val MOST_ITEMS = 1_000
private const val DEEPEST = 64

/** What a huge part must leave for each of those after it. */
private const val SHARE_OF_A_PART = 50

/** Copies [value], up to about [room] parts. What is the same in [earlier] is shared with that. */
internal fun copyOf(value: Any?, room: Int, earlier: Copy? = null): Copy = Copier().copy(value, room, earlier)

private class Copier {
    private val underWay = Collections.newSetFromMap(IdentityHashMap<Any, Boolean>(4))
    private var used = 0

    fun copy(value: Any?, room: Int, earlier: Copy?): Copy {
        used++
        val copy = when (val shape = shapeOf(value, minOf(room, MOST_ITEMS))) {
            is Copy -> shape
            is LiveGroup -> return copyGroup(checkNotNull(value), shape, room, earlier as? Branch)
        }
        return if (earlier is Leaf && copy == earlier) earlier else copy
    }

    private fun copyGroup(value: Any, group: LiveGroup, room: Int, earlier: Branch?): Copy {
        if (!underWay.add(value)) return Leaf("(cycle)", isWhole = false)
        val end = if (underWay.size > DEEPEST) used else used + room
        val keys = ArrayList<Copy>()
        val items = ArrayList<Copy>()
        while (items.size < group.items.size && used < end) {
            val index = items.size
            val left = end - used
            val share = left - minOf(left / 2, SHARE_OF_A_PART * (group.items.size - index - 1)) - 1
            when (group.form.kind) {
                Kind.MAP -> keys += copy(group.keys[index], share / 2, earlier?.keys?.getOrNull(index))
                Kind.OBJECT -> keys += group.keys[index] as Leaf
                Kind.LIST, Kind.SET -> {}
            }
            items += copy(group.items[index], share, earlier?.items?.getOrNull(index))
        }
        underWay.remove(value)
        val copy = Branch(group.form, keys, items, group.size, earlier?.label)
        if (earlier != null && copy == earlier) return earlier
        // The text of an object that holds something huge or endless may be so too.
        val label = if (group.describesItself && copy.isWhole) textOf(value) else null
        return if (label == copy.label) copy else copy.copy(label = label)
    }
}
