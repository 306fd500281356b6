package dev.hookline.playground.server

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.compile.completion.Candidate
import dev.hookline.playground.compile.completion.Caret
import dev.hookline.playground.compile.completion.Completer
import dev.hookline.playground.protocol.Complete
import dev.hookline.playground.protocol.Completions
import dev.hookline.playground.protocol.Describe
import dev.hookline.playground.protocol.Description
import dev.hookline.playground.protocol.Suggestion
import dev.hookline.playground.protocol.ToPage
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

private const val MAX_SUGGESTIONS = 300

/** Answers one page's requests for completion, and only the latest of each kind. It is confined as its [Tab] is. */
internal class Completing(
    private val completer: Completer,
    private val limits: ServerLimits,
    private val scope: CoroutineScope,
    private val tell: (ToPage) -> Unit,
) {
    private var completing: Job? = null
    private var describing: Job? = null
    private var listId = 0
    private var listed = emptyList<Candidate>()

    /**
     * @param watched gives the watched files with a source in place of the open one, or null for a snippet
     * @throws Refusal if a text is too long, or the caret is outside it
     */
    fun complete(request: Complete, watched: (source: String) -> List<SourceFile>?) {
        requireLength("The source", request.source, limits.maxSourceLength)
        request.test?.let { requireLength("The test", it, limits.maxSourceLength) }
        val text = request.test ?: request.source
        if (request.offset !in 0..text.length) {
            throw Refusal("The caret is at ${request.offset}, outside a text of ${grouped(text.length)} characters.")
        }
        val caret = Caret(request.language, text, request.offset, inTest = request.test != null)
        val source = if (caret.inTest) request.source else caret.markedText
        val test = caret.markedText.takeIf { caret.inTest }
        val project = watched(source)
        completing?.cancel()
        completing = scope.launch {
            val found = completer.complete(caret) {
                when {
                    project == null -> Sources.ofSnippet(caret.language, source, test)
                    test == null -> project
                    else -> project + Sources.testOf(project, caret.language, test)
                }
            }
            listId = request.id
            listed = found.take(MAX_SUGGESTIONS)
            val items = listed.map { Suggestion(it.name, it.detail, it.insert, it.import?.let(caret::importText)) }
            tell(Completions(request.id, items, found.size > listed.size, caret.importAt))
        }
    }

    fun describe(request: Describe) {
        val candidate = listed.getOrNull(request.index)
        if (request.id != listId || candidate == null) return
        describing?.cancel()
        describing = scope.launch { tell(Description(request.id, request.index, completer.describe(candidate))) }
    }
}
