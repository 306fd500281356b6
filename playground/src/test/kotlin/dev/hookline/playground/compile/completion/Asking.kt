package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.protocol.Documented
import dev.hookline.playground.protocol.Language
import kotlinx.coroutines.runBlocking

/** Marks the caret in a test's source. */
internal const val CARET = "‸"

private val SHARED by lazy { Completer(Compilers(), emptyList()) }

/** What is offered at the [CARET] of [source], or of [test] if that is given. */
internal class Offered(
    language: Language,
    source: String,
    test: String? = null,
    private val completer: Completer = SHARED,
    files: ((marked: String) -> List<SourceFile>)? = null,
) {
    private val candidates = (test ?: source).let { text ->
        val caret = Caret(language, text.replace(CARET, ""), text.indexOf(CARET), inTest = test != null)
        runBlocking {
            completer.complete(caret) {
                when {
                    files != null -> files(caret.markedText)
                    test == null -> Sources.ofSnippet(language, caret.markedText)
                    else -> Sources.ofSnippet(language, source, caret.markedText)
                }
            }
        }
    }

    val names: List<String> = candidates.map { it.insert }

    operator fun get(name: String): Candidate =
        checkNotNull(candidates.find { it.insert == name }) { "There is no $name among $names" }

    fun described(name: String): List<Documented> = runBlocking { completer.describe(this@Offered[name]) }

    fun signatures(name: String): List<String> = described(name).map { it.signature }

    fun doc(name: String): String = described(name).joinToString("\n") { it.doc }
}
