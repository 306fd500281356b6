package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SOURCE_LABEL
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.compile.completion.Completer
import dev.hookline.playground.protocol.ClassPathGaps
import dev.hookline.playground.protocol.Complete
import dev.hookline.playground.protocol.Describe
import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Export
import dev.hookline.playground.protocol.Exported
import dev.hookline.playground.protocol.FromPage
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Missing
import dev.hookline.playground.protocol.Phase
import dev.hookline.playground.protocol.ReadFile
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.RunTests
import dev.hookline.playground.protocol.Severity
import dev.hookline.playground.protocol.Status
import dev.hookline.playground.protocol.Stop
import dev.hookline.playground.protocol.Stopped
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.ToWorker
import dev.hookline.playground.protocol.Watched
import dev.hookline.playground.protocol.decodeMessage
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.flow.distinctUntilChanged
import kotlinx.coroutines.flow.drop
import kotlinx.coroutines.flow.dropWhile
import kotlinx.coroutines.flow.filterNotNull
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

private const val MAX_CAUSE_LENGTH = 200
private val COMPILING = Status(Phase.COMPILING, "Compiling")

/**
 * Does what one page asks, with a worker of its own. It is confined to the dispatcher of [scope], which
 * must run one thing at a time.
 */
internal class Tab(
    private val compilers: Compilers,
    completer: Completer,
    pool: WorkerPool,
    private val limits: ServerLimits,
    private val ownCode: OwnCode,
    private val scope: CoroutineScope,
    private val tell: (ToPage) -> Unit,
) : AutoCloseable {
    private val completing = Completing(completer, limits, scope, tell)
    private val worker: TabWorker =
        TabWorker(pool, limits, ownCode.classPath, scope, tell) { showing?.isActive == true }
    private var showing: Job? = null
    private var testing: Job? = null
    private var watchedId = 0

    /** What the page last ran, unless it has been stopped since. */
    private var running: Run? = null

    /** The watched file in the editor, as the latest run named it. */
    private var path: String? = null

    private val project get() = ownCode.project.value ?: Project()

    /** A reset stays pending if its run is replaced, so that an edit right after Reset does not undo it. */
    private var resetWanted = false

    /** Takes a message as it came from the page, and answers any fault in it. */
    suspend fun receive(text: String) = answeringRefusal {
        requireLength("The message", text, limits.maxMessageLength)
        when (val message = parse(text)) {
            is Run -> run(message)
            is RunTest -> test(message)
            is Export -> export(message)
            is ReadFile -> tell(project.fileAt(message.path)?.let(::watched) ?: Missing(message.path))
            is Complete -> completing.complete(message) { filesOf(message.language, it, message.path) }
            is Describe -> completing.describe(message)
            is Stop -> stop()
            is ToWorker -> worker.send(message)
        }
    }

    /** Keeps the page up to date with the user's files and classes. One that [browses] runs the files itself. */
    fun followOwnCode(browses: Boolean) {
        scope.launch {
            var told: Project? = null
            ownCode.project.filterNotNull().collect { project ->
                if (browses) tell(project.listing(told)) else runSaved(project)
                reportBuild(project)
                if (project.build == null) return@collect
                // The page does not know that a pasted file is one of these.
                if (told != null && path == null) rerun(ofProject = true)
                told = project
            }
        }
        // Watched files wait for their own build, which follows.
        scope.launch { ownCode.classes.drop(1).collect { rerun(ofProject = false) } }
        scope.launch {
            ownCode.classPath.map { it.gaps }.distinctUntilChanged().dropWhile { it.isEmpty() }
                .collect { gaps -> tell(ClassPathGaps(gaps.map { "$it" })) }
        }
    }

    /** The watched files with the editor's [source] first, in place of its own file. Null if it is a snippet. */
    fun filesOf(language: Language, source: String, path: String? = this.path): List<SourceFile>? =
        project.withEditorText(language, source, path)

    override fun close() {
        showing?.cancel()
        testing?.cancel()
        worker.close()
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
        running = run
        path = run.path
        showing?.cancel()
        showing = scope.launch {
            reportCompiling(run.language)
            val (files, build) = withContext(Dispatchers.IO) { build(run) }
            // The warnings of a whole project would bury those of the file in the editor.
            for ((file, items) in build.diagnostics(files)) {
                val errors = items.filter { it.severity == Severity.ERROR }
                when {
                    run.id < 0 -> tell(Diagnostics(run.id, labelOnDisk(file, run), items))
                    file == SOURCE_LABEL -> tell(Diagnostics(run.id, file, items))
                    errors.isNotEmpty() -> tell(Diagnostics(run.id, file, errors))
                }
            }
            if (!build.hasClasses) return@launch worker.report(IDLE)
            tell(build.choice(run, files))
            worker.start(build.load(run, files, resetWanted), build.classes.keys)
            resetWanted = false
        }
    }

    private fun labelOnDisk(label: String, run: Run) = run.path?.takeIf { label == SOURCE_LABEL } ?: label

    /** Files that are as they are on disk have been compiled already, or soon will be. */
    private suspend fun build(run: Run): Pair<List<SourceFile>, Build> {
        val files = filesOf(run.language, run.source, run.path) ?: Sources.ofSnippet(run.language, run.source)
        if (project.isUnchangedBy(files)) {
            val built = ownCode.project.filterNotNull().first { it.build != null }
            val saved = built.withEditorText(run.language, run.source, run.path)?.takeIf(built::isUnchangedBy)
            if (saved != null) return saved to checkNotNull(built.build)
        }
        return files to Build(files, compilers.compile(files))
    }

    /** A save is compiled before the page asks for anything, and that time must not pass for "Ready". */
    private fun reportBuild(project: Project) {
        if (showing?.isActive == true || testing?.isActive == true || worker.isBusy) return
        val file = running?.takeIf { it.path != null }
        if (project.build == null && file != null) reportCompiling(file.language) else worker.report(IDLE)
    }

    private fun runSaved(project: Project) {
        if (project.build == null) return
        if (project.problem != null) return tell(Refused(project.problem))
        val saved = project.files.first()
        tell(watched(saved))
        run(Run(--watchedId, saved.language, saved.text, path = saved.label))
    }

    private fun watched(file: SourceFile) = Watched(file.language, file.label, file.text)

    private fun rerun(ofProject: Boolean) {
        val run = running ?: return
        val isOfProject = ownCode.isWatching && filesOf(run.language, run.source) != null
        if (isOfProject == ofProject) run(run.copy(fresh = false))
    }

    private fun test(request: RunTest) {
        requireLength("The source", request.source, limits.maxSourceLength)
        requireLength("The test", request.test, limits.maxSourceLength)
        val (id, language) = request
        val watched by lazy { filesOf(language, request.source) }
        val files = {
            watched?.let { it + Sources.testOf(it, language, request.test) }
                ?: Sources.ofSnippet(language, request.source, request.test)
        }
        testing?.cancel()
        testing = compile(id, language, files) { classes ->
            val codeFile = watched?.first()?.fileName?.substringAfterLast('/') ?: language.snippetFile
            worker.start(RunTests(id, language, classes, codeFile), classes.keys)
        }
    }

    private suspend fun export(request: Export) {
        requireLength("The source", request.source, limits.maxSourceLength)
        val (language, source) = request
        val exported = withContext(Dispatchers.IO) {
            val file = filesOf(language, source, request.path)?.first()
            file?.let { Exported(it.fileName.substringAfterLast('/'), it.text) }
                ?: Exported(language.snippetFile, Sources.export(language, source))
        }
        tell(exported)
    }

    private fun stop() {
        running = null
        close()
        worker.stopped("Stopped at your request.")
    }

    private fun compile(
        id: Int,
        language: Language,
        files: () -> List<SourceFile>,
        then: (Map<String, String>) -> Unit,
    ) = scope.launch {
        reportCompiling(language)
        val build = withContext(Dispatchers.IO) { files().let { Build(it, compilers.compile(it)) } }
        build.diagnostics().forEach { (file, items) -> tell(Diagnostics(id, file, items)) }
        if (build.hasClasses) then(build.classes) else worker.report(IDLE)
    }

    private fun reportCompiling(language: Language) {
        val name = language.name.lowercase().replaceFirstChar(Char::uppercase)
        val warming = Status(Phase.WARMING, "Warming up the $name compiler")
        worker.report(if (compilers.isWarm(language)) COMPILING else warming)
    }

    private inline fun answeringRefusal(action: () -> Unit) = try {
        action()
    } catch (refusal: Refusal) {
        tell(Refused(refusal.message))
    }
}
