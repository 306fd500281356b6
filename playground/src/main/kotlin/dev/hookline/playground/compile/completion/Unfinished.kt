package dev.hookline.playground.compile.completion

import dev.hookline.playground.protocol.Language

private const val OPENERS = "([{"
private const val CLOSERS = ")]}"

/** A file that is being typed at [MARK]. A parser drops much of what is in an unclosed bracket, so these are closed. */
internal class Unfinished(private val text: String, private val language: Language) {
    private val code = codeOf(text, language)

    /** Where the mark is, which finishing does not change. */
    val markStart: Int = code.indexOf(MARK)
    private val markEnd = markStart + MARK.length

    /** The closing brackets that the text lacks, by the offset where they belong. */
    private val missing: Map<Int, String> = findMissing()

    val isCalled: Boolean get() = code.drop(markEnd).trimStart(' ').startsWith('(')

    /** The text with [afterName] after the mark, then the missing brackets, and then [afterBrackets]. */
    fun finished(afterName: String = "", afterBrackets: String = ""): String {
        val result = StringBuilder(text)
        for (offset in (missing.keys + markEnd).sortedDescending()) {
            val closers = missing[offset].orEmpty().replace("}", "$statementEnd}")
            val added = if (offset == markEnd) afterName + closers + afterBrackets else closers + statementEnd
            result.insert(offset, added)
        }
        return result.toString()
    }

    private val statementEnd get() = if (language == Language.JAVA) ";" else ""

    /** Code is mostly typed into finished surroundings, so the brackets that are there go to the outermost. */
    private fun findMissing(): Map<Int, String> {
        val present = unopenedAfterMark()
        val found = HashMap<Int, String>()
        for (wanted in closersWantedAtMark()) {
            if (present.lastOrNull()?.let(code::get) == wanted) {
                present.removeAt(present.lastIndex)
            } else {
                val offset = present.lastOrNull()?.plus(1) ?: markEnd
                found[offset] = wanted + found[offset].orEmpty()
            }
        }
        return found
    }

    /** Outermost first. */
    private fun closersWantedAtMark(): List<Char> {
        val wanted = ArrayList<Char>()
        for (char in code.take(markStart)) {
            if (char in OPENERS) wanted += CLOSERS[OPENERS.indexOf(char)]
            // A brace also ends whatever was left open inside it.
            if (char == '}') while (wanted.isNotEmpty() && wanted.last() != '}') wanted.removeAt(wanted.lastIndex)
            if (char == wanted.lastOrNull()) wanted.removeAt(wanted.lastIndex)
        }
        return wanted
    }

    /** The offsets of the brackets after the mark that close something before it. */
    private fun unopenedAfterMark(): MutableList<Int> {
        val depths = IntArray(OPENERS.length)
        val offsets = ArrayList<Int>()
        for (offset in markEnd until code.length) {
            val opener = OPENERS.indexOf(code[offset])
            val closer = CLOSERS.indexOf(code[offset])
            when {
                opener >= 0 -> depths[opener]++
                closer >= 0 && depths[closer] > 0 -> depths[closer]--
                closer >= 0 -> offsets += offset
            }
        }
        return offsets
    }
}
