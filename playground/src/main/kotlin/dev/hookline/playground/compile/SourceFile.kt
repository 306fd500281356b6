package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Diagnostic
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Severity

/**
 * One file for a compiler: the user's text, with boilerplate added in a way that moves no line.
 *
 * @property label what the page calls it
 * @property fileName what the compiler and stack traces call it
 * @param insertions the text to add at each offset, in order
 */
internal class SourceFile(
    val label: String,
    val fileName: String,
    val language: Language,
    private val original: String,
    private val insertions: List<Pair<Int, String>> = emptyList(),
) {
    /** What the compiler reads. */
    val text: String = insertions.foldRight(StringBuilder(original)) { (offset, added), text ->
        text.insert(offset, added)
    }.toString()

    /** A finding at [offset] of [text], placed in the user's text. */
    fun diagnostic(offset: Int, severity: Severity, message: String): Diagnostic {
        var position = offset
        for ((start, added) in insertions) {
            if (position > start) position = maxOf(start, position - added.length)
        }
        val before = original.take(position.coerceIn(0, original.trimEnd().length))
        return Diagnostic(before.count { it == '\n' } + 1, before.length - before.lastIndexOf('\n'), severity, message)
    }

    /** The offset in [text] of a line and a column that count from 1. */
    fun offsetOf(line: Int, column: Int): Int =
        text.splitToSequence('\n').take(maxOf(line - 1, 0)).sumOf { it.length + 1 } + maxOf(column - 1, 0)
}
