package dev.hookline.playground.worker

import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.Fatal
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.Load
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.SnippetLoader

/** What [Load.labelOf] calls the file in the editor. */
private const val IN_EDITOR = "source"

/** The classes of one [load]. */
internal class Code(val load: Load, val loader: ClassLoader)

/** Tells the page of throws, each on its line in the code that threw it. Safe from any thread. */
internal class Errors(private val console: Output, private val send: (FromWorker) -> Unit) {
    /** What was loaded last, whether or not it came to run. */
    @Volatile var latest: Code? = null

    fun report(error: Throwable, code: Code? = latest) {
        if (error is OutOfMemoryError) return send(Fatal("The code ran out of memory."))
        val failure = Failure(error, code?.loader)
        if (console.admits(failure.trace)) send(describe(failure, code?.load))
    }

    /** A thread has the class loader of the code that started it, and the lines of older code mean nothing now. */
    fun reportUncaught(thread: Thread, error: Throwable) {
        val loader = thread.contextClassLoader
        if (loader !is SnippetLoader || loader == latest?.loader || error is OutOfMemoryError) return report(error)
        console.line(ConsoleKind.ERR, "The thread \"${thread.name}\", which other code started, threw $error")
    }

    private fun describe(failure: Failure, load: Load?): RunError {
        if (load == null) return RunError(failure.message, null, failure.trace)
        val lines = linesByLabel(failure, load)
        val helper = lines.firstOrNull()?.takeIf { (label, _) -> label != IN_EDITOR }
        val message = helper?.let { (path, line) -> "$path:$line: " }.orEmpty() + failure.message
        return RunError(message, lines.find { (label, _) -> label == IN_EDITOR }?.second, failure.trace, load.id)
    }

    private fun linesByLabel(failure: Failure, load: Load): List<Pair<String, Int>> {
        val thrown = failure.places.mapNotNull { at -> load.labelOf(at.className, at.fileName)?.let { it to at.line } }
        // A message names a file without its package.
        val named = failure.namedLines().mapNotNull { (file, line) ->
            load.classes.keys.mapNotNull { load.labelOf(it, file) }.distinct().singleOrNull()?.let { it to line }
        }
        return thrown.ifEmpty { named }
    }
}
