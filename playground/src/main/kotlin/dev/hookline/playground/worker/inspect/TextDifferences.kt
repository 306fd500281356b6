package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Passage

/** How many unchanged characters show on each side of a change. */
private const val CONTEXT = 20

/** A longer change may be several, with common text between them. */
private const val LONGEST_SINGLE_CHANGE = 40
private const val LONGEST_SPLIT = 200_000

/** A word with the space after it, or any other character. */
private val WORD = Regex("""[\p{L}\p{N}]{1,40} ?|.""", RegexOption.DOT_MATCHES_ALL)

/** The places where two texts differ, each with a little of the text around it. */
internal fun passagesOf(old: String, new: String): Sequence<Passage> {
    val middle = middleOf(old.length, new.length) { i, j -> old[i] == new[j] }.withWholeCharacters(old)
    val gaps = if (middle.edits in LONGEST_SINGLE_CHANGE..LONGEST_SPLIT) splitByWords(old, new, middle) else null
    return (gaps ?: listOf(middle)).asSequence().map { gap ->
        val end = gap.new.last + 1
        Passage(
            lead = new.substring(maxOf(0, gap.new.first - CONTEXT - 2), gap.new.first).endOf(CONTEXT).onOneLine(),
            removed = old.substring(gap.old).abridged(),
            added = new.substring(gap.new).abridged(),
            trail = new.substring(end, minOf(new.length, end + CONTEXT + 2)).startOf(CONTEXT).onOneLine(),
        )
    }
}

private fun splitByWords(old: String, new: String, middle: Gap): List<Gap>? {
    val oldWords = Words(old, middle.old)
    val newWords = Words(new, middle.new)
    return Gap(oldWords.words.indices, newWords.words.indices)
        .split { i, j -> oldWords.words[i] == newWords.words[j] }
        ?.map { Gap(oldWords.charactersOf(it.old), newWords.charactersOf(it.new)) }
}

private class Words(text: String, range: IntRange) {
    val words = WORD.findAll(text.substring(range)).map { it.value }.toList()
    private val starts = words.runningFold(range.first) { start, word -> start + word.length }

    fun charactersOf(indices: IntRange) = starts[indices.first]..<starts[indices.last + 1]
}

/** Two emoji may differ in only one half of their surrogate pairs. */
private fun Gap.withWholeCharacters(oldText: String): Gap {
    val before = if (oldText.getOrNull(old.first - 1)?.isHighSurrogate() == true) 1 else 0
    val after = if (oldText.getOrNull(old.last + 1)?.isLowSurrogate() == true) 1 else 0
    return Gap(old.first - before..old.last + after, new.first - before..new.last + after)
}

private fun String.abridged(): String {
    val half = LINE_LENGTH / 2
    return (if (length <= LINE_LENGTH + 2) this else startOf(half) + endOf(half).drop(1)).onOneLine()
}
