package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.SourceText
import dev.hookline.playground.protocol.Language

/** Stands in for the word at the caret, so that the place can be found in a compiler's tree. */
internal const val MARK = "hooklineCaretMark"

private val IMPORT_START = Regex("""\s*+import\s++(static\s++)?[\p{L}\p{N}_.]*+""")

/** The place in an editor's [text] where a name is wanted. */
internal class Caret(val language: Language, private val text: String, offset: Int, val inTest: Boolean) {
    private val start = text.take(offset).dropLastWhile(::isWordPart).length

    /** The part of the word that is before the caret. */
    val typed: String = text.substring(start, offset)

    /** The dotted names before the word, such as `java.util`. Empty if it follows no such thing. */
    val qualifier: String = text.take(start).takeLastWhile { isWordPart(it) || it == '.' }.removeSuffix(".")

    val inImport: Boolean = IMPORT_START.matches(text.take(start).substringAfterLast('\n'))

    /** The text with [MARK] in place of the word. An import is ended, since boilerplate may follow it. */
    val markedText: String =
        text.take(start) + MARK + (if (inImport) ";" else "") + text.drop(offset).dropWhile(::isWordPart)

    /** False in a comment, a string or a number. */
    val takesName: Boolean by lazy {
        val afterNumber = language == Language.JAVA && qualifier.firstOrNull()?.isDigit() == true
        !afterNumber && typed.firstOrNull()?.isDigit() != true && codeOf(markedText, language).startsWith(MARK, start)
    }

    private val headerEnd by lazy { SourceText(text.take(start)).importsEnd }

    /** Where a new import goes: after the others, and after any comment on the line of the last. */
    val importAt: Int
        get() {
            val rest = text.substring(headerEnd, start).substringBefore('\n')
            return if (headerEnd > 0 && rest.trimStart().startsWith("//")) headerEnd + rest.length else headerEnd
        }

    /** What to put at [importAt] to import [name], which for a Java member begins with `static`. */
    fun importText(name: String): String {
        val line = if (language == Language.JAVA) "import $name;" else "import $name"
        return if (headerEnd == 0) "$line\n\n" else "\n$line"
    }

    fun matches(name: String): Boolean = name.contains(typed, ignoreCase = true) && MARK !in name && '$' !in name

    fun begins(name: String): Boolean = name.startsWith(typed, ignoreCase = true)

    private fun isWordPart(char: Char) = char.isLetterOrDigit() || char == '_'
}
