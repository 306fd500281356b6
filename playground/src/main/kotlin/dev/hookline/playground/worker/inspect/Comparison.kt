package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Passage
import java.util.IdentityHashMap

private const val MOST_DIFFERENCES = 20

/** A step is the comparing of two items. Two values can be endless in too many ways to tell beforehand. */
private const val MOST_STEPS = 10_000_000
private const val STEPS_PER_GROUP = 10
private const val DEEPEST = 300

/** How many parts are kept of a value that has come or gone. */
private const val ROOM = 200

/** Shorter texts are easier to read whole. */
private const val LONGEST_WHOLE_TEXT = 32
private const val LONGEST_KEY = 40

/** One place, such as `[2].done`, where two values differ. */
internal sealed class Delta(val path: String) {
    /** A part has come if there is no [old] one, and gone if there is no [new] one. */
    class OfPart(path: String, val old: Copy?, val new: Copy?) : Delta(path)

    class OfText(path: String, val passage: Passage) : Delta(path)
}

/** Finds where two values differ. They are the program's own objects, or else both are copies. */
internal class Comparison(old: Any?, new: Any?) {
    private val found = ArrayList<Delta>()
    private var steps = 0
    private var depth = 0

    /** The pairs that are the same, or are being compared further up, which is what ends a cycle. */
    private val settled = IdentityHashMap<Any?, Any?>()

    /** Whether it stopped early, so that there may be more differences. */
    var isCut = false
        private set

    val deltas: List<Delta> get() = found

    init {
        // This also catches what a key's own hashCode or equals throws.
        guarded({ isCut = true }) { compare("", old, new) }
    }

    private class Enough : RuntimeException(null, null, false, false)

    private fun compare(path: String, old: Any?, new: Any?) {
        if (old === new || isSettled(old, new)) return
        val before = open(old)
        val after = open(new)
        if (before is Leaf && after is Leaf) return compareLeaves(path, before, after)
        if (before !is Group || after !is Group || before.form != after.form) return replaced(path, old, new)
        if (before.isCut || after.isCut) isCut = true
        settled[old] = new
        deeper {
            when (before.form.kind) {
                Kind.OBJECT -> compareFields(path, before, after)
                Kind.LIST -> compareLists(path, before, after)
                Kind.SET, Kind.MAP -> compareByKey(path, before, after)
            }
        }
        settled.remove(old)
    }

    private fun compareLeaves(path: String, old: Leaf, new: Leaf) {
        if (!old.isWhole || !new.isWhole) isCut = true
        if (old == new) return
        val isShort = maxOf(old.text.length, new.text.length) <= LONGEST_WHOLE_TEXT
        val isText = old.isString && new.isString
        val areLong = minOf(old.text.length, new.text.length) > LONGEST_WHOLE_TEXT && old.isString == new.isString
        if (isShort || !(isText || areLong)) return replaced(path, old, new)
        passagesOf(old.text, new.text).forEach { add(Delta.OfText(path, it)) }
    }

    private fun compareFields(path: String, old: Group, new: Group) {
        if (old.keys != new.keys) return replaced(path, old, new)
        for ((index, name) in old.keys.withIndex()) {
            compare("$path.${(name as Leaf).text}", old.items[index], new.items[index])
        }
    }

    private fun compareLists(path: String, old: Group, new: Group) {
        // The ends of what was read of them say nothing of their real ends.
        val gaps = if (old.isCut || new.isCut) listOf(Gap(old.items.indices, new.items.indices)) else gapsOf(old, new)
        for (gap in gaps) {
            for (offset in 0..<gap.edits) {
                val i = gap.old.first + offset
                val j = gap.new.first + offset
                when {
                    i !in gap.old -> add(Delta.OfPart("$path[$j]", null, copyOf(new.items[j], ROOM)))
                    j !in gap.new -> add(Delta.OfPart("$path[$i]", copyOf(old.items[i], ROOM), null))
                    !same(old.items[i], new.items[j]) -> compare("$path[$j]", old.items[i], new.items[j])
                }
            }
        }
    }

    /** Items are paired by their places, unless it is shorter to say that some have come and gone. */
    private fun gapsOf(old: Group, new: Group): List<Gap> {
        val same = { i: Int, j: Int -> same(old.items[i], new.items[j]) }
        val middle = middleOf(old.size, new.size, same)
        val gaps = middle.split(same) ?: return listOf(middle)
        if (middle.old != middle.new) return gaps
        val edits = gaps.sumOf { it.edits }
        val editsInPlace = middle.old.asSequence().filterNot { same(it, it) }.take(edits + 1).count()
        return if (editsInPlace <= edits) listOf(middle) else gaps
    }

    private fun compareByKey(path: String, old: Group, new: Group) {
        val isMap = old.form.kind == Kind.MAP
        val oldKeys = if (isMap) old.keys else old.items
        val newKeys = if (isMap) new.keys else new.items
        fun pathOf(key: Any?) = if (isMap) "$path[${copyOf(key, ROOM).summary(LONGEST_KEY)}]" else path
        val middle = middleOf(oldKeys.size, newKeys.size) { i, j -> samePart(old, i, new, j) }
        val unmatched = middle.old.groupByTo(HashMap()) { oldKeys[it] }
        for (j in middle.new) {
            val i = unmatched[newKeys[j]]?.removeLastOrNull()
            when {
                i == null -> add(Delta.OfPart(pathOf(newKeys[j]), null, copyOf(new.items[j], ROOM)))
                !same(old.items[i], new.items[j]) -> compare(pathOf(newKeys[j]), old.items[i], new.items[j])
            }
        }
        for (i in unmatched.values.flatten().sorted()) {
            add(Delta.OfPart(pathOf(oldKeys[i]), copyOf(old.items[i], ROOM), null))
        }
    }

    /** Unlike `equals`, this sees into arrays and plain classes, and ends on a cycle. */
    private fun same(old: Any?, new: Any?): Boolean {
        spend(1)
        if (old === new) return true
        if (old is String || old is Number) return old == new
        if (isSettled(old, new)) return true
        val before = open(old)
        val after = open(new)
        if (before !is Group || after !is Group) return before is Leaf && before == after
        if (before.form != after.form || before.size != after.size) return false
        if (before.items.size != after.items.size) return false
        if (before.isCut) isCut = true
        settled[old] = new
        val isSame = deeper { before.items.indices.all { samePart(before, it, after, it) } }
        if (!isSame) settled.remove(old)
        return isSame
    }

    private fun samePart(old: Group, i: Int, new: Group, j: Int) =
        (old.keys.isEmpty() || same(old.keys[i], new.keys[j])) && same(old.items[i], new.items[j])

    private fun isSettled(old: Any?, new: Any?) = new != null && settled[old] === new

    private fun open(value: Any?) = shapeOf(value, MOST_STEPS).also { if (it is Group) spend(STEPS_PER_GROUP) }

    private fun replaced(path: String, old: Any?, new: Any?) =
        add(Delta.OfPart(path, copyOf(old, ROOM), copyOf(new, ROOM)))

    private fun add(delta: Delta) {
        if (found.size == MOST_DIFFERENCES) throw Enough()
        found += delta
    }

    private fun spend(cost: Int) {
        steps += cost
        if (steps > MOST_STEPS) throw Enough()
    }

    private inline fun <T> deeper(work: () -> T): T {
        if (++depth > DEEPEST) throw Enough()
        val result = work()
        depth--
        return result
    }
}
