package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.OWN_CLASS_PATH
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.protocol.Documented
import dev.hookline.playground.protocol.Language
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.sync.Mutex
import kotlinx.coroutines.sync.withLock
import kotlinx.coroutines.withContext
import java.nio.file.Path

/**
 * One request, for either compiler.
 *
 * @property edited the file that has the mark
 * @property checkWanted throws once nobody waits for the answer
 */
internal class Question(
    val caret: Caret,
    val edited: SourceFile,
    val others: List<SourceFile>,
    val index: ClassIndex,
    val checkWanted: () -> Unit,
)

/**
 * Finds the names that fit at a caret, for all tabs. It has its own turns at compilers of its own, so no preview waits
 * for it. It only analyses code, and runs none.
 *
 * @param libraries the user's jars where the user keeps them, which is where their sources are
 */
internal class Completer(private val compilers: Compilers, libraries: List<Path>) : AutoCloseable {
    /** What is known of one version of the class path. */
    private class Tools(val classPath: List<Path>) {
        val java = JavaAnalysis(classPath)
        val kotlin by lazy { KotlinAnalysis(classPath) }
        val index = ClassIndex(classPath - OWN_CLASS_PATH.toSet())
    }

    private val docs = LibraryDocs(libraries)
    private var tools = Tools(compilers.classPath)
    private val turn = Mutex()

    /** @param files the user's files, one of which has the caret's marked text */
    suspend fun complete(caret: Caret, files: () -> List<SourceFile>): List<Candidate> = withContext(Dispatchers.IO) {
        if (!caret.takesName) return@withContext emptyList()
        val all = files()
        // A snippet's package line is blanked, with any mark in it.
        val edited = all.lastOrNull { MARK in it.text } ?: return@withContext emptyList()
        turn.withLock {
            followClassPath()
            val question = Question(caret, edited, all - edited, tools.index) { ensureActive() }
            // Half-typed code can crash a compiler, which the preview's compilation reports.
            val found = runCatching { answer(question) }
            ensureActive()
            found.getOrDefault(emptyList()).ranked(caret)
        }
    }

    suspend fun describe(candidate: Candidate): List<Documented> =
        withContext(Dispatchers.IO) { docs.describe(candidate.overloads) }

    /** Reads the names of all classes ahead of time, which the first request would wait for. */
    suspend fun warmUp() {
        val text = "Stat"
        val caret = Caret(Language.JAVA, text, text.length, inTest = false)
        complete(caret) { Sources.ofSnippet(caret.language, caret.markedText) }
    }

    override fun close() {
        // If a request is still running, its jars stay open, so that the shutdown need not wait.
        if (!turn.tryLock()) return
        tools.java.close()
        turn.unlock()
    }

    private fun answer(question: Question) = when (question.caret.language) {
        Language.JAVA -> tools.java.candidates(question)
        Language.KOTLIN -> tools.kotlin.candidates(question)
    }

    private fun followClassPath() {
        val classPath = compilers.classPath
        if (classPath === tools.classPath) return
        tools.java.close()
        tools = Tools(classPath)
    }
}
