package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Export
import dev.hookline.playground.protocol.Exported
import dev.hookline.playground.protocol.FromPage
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Load
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Phase
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.RunTests
import dev.hookline.playground.protocol.Status
import dev.hookline.playground.protocol.Stop
import dev.hookline.playground.protocol.Stopped
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.ToWorker
import dev.hookline.playground.protocol.Watched
import dev.hookline.playground.protocol.decodeMessage
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import java.util.Base64

private const val MAX_CAUSE_LENGTH = 200
private val IDLE = Status(Phase.IDLE, "Ready")
private val COMPILING = Status(Phase.COMPILING, "Compiling")

/**
 * Does what one page asks, with a worker of its own. It is confined to the dispatcher of [scope], which
 * must run one thing at a time.
 */
internal class Tab(
    private val compilers: Compilers,
    private val pool: WorkerPool,
    private val limits: ServerLimits,
    private val scope: CoroutineScope,
    private val tell: (ToPage) -> Unit,
) : AutoCloseable {
    private var worker: Supervisor? = null
    private var showing: Job? = null
    private var testing: Job? = null
    private var status = IDLE
    private var watchedId = 0
    private var watched: Project? = null

    /** A reset stays pending if its run is replaced, so that an edit right after Reset does not undo it. */
    private var resetWanted = false

    /** Takes a message as it came from the page, and answers any fault in it. */
    suspend fun receive(text: String) = answeringRefusal {
        requireLength("The message", text, limits.maxMessageLength)
        when (val message = parse(text)) {
            is Run -> run(message)
            is RunTest -> test(message)
            is Export -> export(message)
            is Stop -> stop()
            is ToWorker -> worker?.send(message)
        }
    }

    /** Runs the watched files as they now are. */
    fun show(project: Project) = answeringRefusal {
        val id = --watchedId
        val saved = project.saved()
        watched = project
        tell(Watched(saved.language, saved.label, saved.text))
        show(id, saved.language, project::files, project::entryClasses)
    }

    override fun close() {
        showing?.cancel()
        testing?.cancel()
        worker?.close()
        worker = null
    }

    private fun parse(text: String): FromPage = try {
        decodeMessage(text)
    } catch (failure: IllegalArgumentException) {
        val cause = failure.message.orEmpty().lineSequence().first().take(MAX_CAUSE_LENGTH)
        throw Refusal("The server does not understand a message, so reload the page: $cause")
    }

    private fun run(run: Run) {
        requireLength("The source", run.source, limits.maxSourceLength)
        resetWanted = resetWanted || run.fresh
        val project = watched?.editedTo(run.language, run.source)
        if (project != null) return show(run.id, run.language, project::files, project::entryClasses)
        val main = run.language.snippetClass
        show(run.id, run.language, { Sources.ofSnippet(run.language, run.source) }) { names ->
            names.filter(::isNamedClass).sortedBy { it != main }
        }
    }

    private fun show(
        id: Int,
        language: Language,
        files: () -> List<SourceFile>,
        entries: (Set<String>) -> List<String>,
    ) {
        showing?.cancel()
        showing = compile(id, language, files) { classes ->
            start(Load(id, language, classes, entries(classes.keys), resetWanted), "Running")
            resetWanted = false
        }
    }

    private fun test(request: RunTest) {
        requireLength("The source", request.source, limits.maxSourceLength)
        requireLength("The test", request.test, limits.maxSourceLength)
        val (id, language) = request
        val project = watched?.editedTo(language, request.source)
        val files = {
            project?.let { it.files + Sources.testOf(it.files, language, request.test) }
                ?: Sources.ofSnippet(language, request.source, request.test)
        }
        testing?.cancel()
        testing = compile(id, language, files) { classes ->
            start(RunTests(id, language, classes), "Running the tests")
        }
    }

    private suspend fun export(request: Export) {
        requireLength("The source", request.source, limits.maxSourceLength)
        val file = withContext(Dispatchers.IO) { Sources.export(request.language, request.source) }
        tell(Exported(request.language.snippetFile, file))
    }

    private fun stop() {
        close()
        stopped("Stopped at your request.", unstarted = null)
    }

    private fun compile(
        id: Int,
        language: Language,
        files: () -> List<SourceFile>,
        then: (Map<String, String>) -> Unit,
    ) = scope.launch {
        val name = language.name.lowercase().replaceFirstChar(Char::uppercase)
        report(if (compilers.isWarm(language)) COMPILING else Status(Phase.WARMING, "Warming up the $name compiler"))
        val compilation = withContext(Dispatchers.IO) { compilers.compile(files()) }
        compilation.diagnostics.forEach { (file, items) -> tell(Diagnostics(id, file, items)) }
        val classes = compilation.classes ?: return@launch report(IDLE)
        then(classes.mapValues { Base64.getEncoder().encodeToString(it.value) })
    }

    private fun start(job: ToWorker, text: String) = try {
        val supervisor = worker ?: Supervisor(pool, limits, scope, ::relay, ::stopped).also { worker = it }
        report(Status(Phase.RUNNING, text))
        supervisor.send(job)
    } catch (refusal: Refusal) {
        tell(Refused(refusal.message))
        report(IDLE)
    }

    private fun relay(message: ToPage) {
        tell(message)
        val done = message is Mounted || message is RunError || message is TestsDone
        if (done && status.phase == Phase.RUNNING) report(IDLE)
    }

    /** An edit that fixes an endless loop is queued behind that loop, so it is sent to the next worker. */
    private fun stopped(reason: String, unstarted: Load?) {
        worker = null
        tell(Stopped(reason))
        if (showing?.isActive == true) return
        if (unstarted == null) report(IDLE) else start(unstarted, "Running")
    }

    private fun report(next: Status) {
        if (next != status) tell(next)
        status = next
    }

    private inline fun answeringRefusal(action: () -> Unit) = try {
        action()
    } catch (refusal: Refusal) {
        tell(Refused(refusal.message))
    }
}
