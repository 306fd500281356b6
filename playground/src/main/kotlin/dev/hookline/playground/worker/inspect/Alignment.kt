package dev.hookline.playground.worker.inspect

/** Beyond this many insertions and removals, finding the fewest takes too long. */
private const val MOST_EDITS = 100

/** A stretch of the old sequence, and the stretch of the new one that has taken its place. Either may be empty. */
internal data class Gap(val old: IntRange, val new: IntRange) {
    val edits get() = maxOf(old.size, new.size)
}

internal val IntRange.size get() = last - first + 1

/** What lies between the common start and the common end of two sequences. */
internal inline fun middleOf(oldSize: Int, newSize: Int, same: (Int, Int) -> Boolean): Gap {
    val shorter = minOf(oldSize, newSize)
    var start = 0
    while (start < shorter && same(start, start)) start++
    var end = 0
    while (start + end < shorter && same(oldSize - end - 1, newSize - end - 1)) end++
    return Gap(start..<oldSize - end, start..<newSize - end)
}

/**
 * Splits this gap at what both sides have in common, by Myers' algorithm. Null if they differ in too many places.
 */
internal fun Gap.split(same: (Int, Int) -> Boolean): List<Gap>? {
    if (old.isEmpty() || new.isEmpty() || edits == 1) return if (edits == 0) emptyList() else listOf(this)
    // With one more edit in each round, these are the paths that get furthest along each diagonal.
    var paths = listOf(Path(old.first, new.first, null).slide(this, same))
    repeat(MOST_EDITS) {
        paths = (0..paths.size).map { diagonal ->
            val removing = paths.getOrNull(diagonal - 1)?.let { it.then(Gap(it.old..it.old, it.new..<it.new)) }
            val adding = paths.getOrNull(diagonal)?.let { it.then(Gap(it.old..<it.old, it.new..it.new)) }
            listOfNotNull(removing, adding).maxBy { it.old }.slide(this, same)
        }
        val arrived = paths.find { it.old == old.last + 1 && it.new == new.last + 1 }
        if (arrived != null) return generateSequence(arrived.gaps) { it.earlier }.map { it.last }.toList().asReversed()
    }
    return null
}

private class Gaps(val last: Gap, val earlier: Gaps?)

/** A way to the items [old] and [new], past some [gaps]. */
private class Path(val old: Int, val new: Int, val gaps: Gaps?) {
    fun then(edit: Gap): Path {
        val last = gaps?.last
        val touches = last != null && last.old.last + 1 == old && last.new.last + 1 == new
        val next = if (touches) {
            Gaps(Gap(last.old.first..edit.old.last, last.new.first..edit.new.last), gaps.earlier)
        } else {
            Gaps(edit, gaps)
        }
        return Path(edit.old.last + 1, edit.new.last + 1, next)
    }

    fun slide(within: Gap, same: (Int, Int) -> Boolean): Path {
        var run = 0
        while (old + run in within.old && new + run in within.new && same(old + run, new + run)) run++
        return Path(old + run, new + run, gaps)
    }
}
