package dev.hookline.playground.compile.completion

import dev.hookline.playground.protocol.Language

private const val TRIPLE_QUOTE = "\"\"\""

/** [text] with its comments and literals blanked, each character staying in its place. Kotlin's templates stay. */
internal fun codeOf(text: String, language: Language): String = CodeScanner(text, language == Language.KOTLIN).scan()

private class CodeScanner(private val text: String, private val kotlin: Boolean) {
    private val code = CharArray(text.length) { ' ' }
    private var at = 0

    /** For each open brace, the quote of the string that goes on after it if it began a template. */
    private val braces = ArrayList<String?>()

    fun scan(): String {
        while (at < text.length) {
            when {
                sees("//") -> while (at < text.length && !sees("\n")) at++
                sees("/*") -> skipComment()
                skip(TRIPLE_QUOTE) -> skipLiteral(TRIPLE_QUOTE)
                skip("\"") -> skipLiteral("\"")
                skip("'") -> skipLiteral("'")
                kotlin && skip("`") -> skipLiteral("`")
                else -> keepCode()
            }
        }
        return String(code)
    }

    private fun keepCode() {
        when (keep()) {
            '{' -> braces += null
            '}' -> braces.removeLastOrNull()?.let(::skipLiteral)
        }
    }

    private fun skipComment() {
        at += 2
        var depth = 1
        while (at < text.length && depth > 0) {
            when {
                skip("*/") -> depth--
                kotlin && skip("/*") -> depth++
                else -> at++
            }
        }
    }

    /** Stops after the literal, at the end of the line if it is unclosed, or inside a template. */
    private fun skipLiteral(quote: String) {
        val multiline = quote == TRIPLE_QUOTE
        val templates = kotlin && quote.startsWith('"')
        while (at < text.length && (multiline || !sees("\n")) && !skip(quote)) {
            when {
                sees("\\") && !(kotlin && multiline) -> at += 2

                templates && skip("$") -> {
                    if (sees("{")) return openTemplate(quote)
                    while (at < text.length && text[at].isLetterOrDigit()) keep()
                }

                else -> at++
            }
        }
        // A raw string may end in quotes of its own.
        while (kotlin && multiline && sees("\"")) at++
    }

    private fun openTemplate(quote: String) {
        keep()
        braces += quote
    }

    private fun keep(): Char {
        code[at] = text[at]
        return text[at++]
    }

    private fun sees(part: String) = text.startsWith(part, at)

    private fun skip(part: String): Boolean {
        if (!sees(part)) return false
        at += part.length
        return true
    }
}
