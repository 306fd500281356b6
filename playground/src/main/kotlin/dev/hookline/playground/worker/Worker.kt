package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.mirror.Opening
import dev.hookline.playground.protocol.*
import dev.hookline.playground.protocol.Record
import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.state.Memory
import dev.hookline.playground.worker.testing.Exploring
import dev.hookline.playground.worker.testing.runTests
import java.util.concurrent.Executor

/**
 * Does what the server asks, in tasks of [wall], which must all run on one thread. Tests run on [testThread].
 * [send] must be safe from any thread.
 */
internal class Worker(
    private val wall: Scheduler,
    private val testThread: Executor,
    private val send: (FromWorker) -> Unit,
) {
    val console = Output(wall, send)
    private val controls = PropControls()
    private val services = WorkerServices(wall, console, controls, send, ::report, testThread)
    private val exploring = Exploring(services)
    private var run: Run? = null

    /** The state of the last run that showed anything, kept through runs that fail. */
    private var memory: Memory = emptyMap()

    /** That run's address, so that an edit leaves a routed app on its page. */
    private var url: String? = null

    /** The source file that the editor shows. */
    @Volatile private var shownFile: String? = null

    /** Takes the next message, from any thread. */
    fun receive(message: ToWorker) = wall.execute { runCatching { handle(message) }.onFailure(::report) }

    /** Tells the page of a throw, from any thread. */
    fun report(error: Throwable) {
        if (error is OutOfMemoryError) return send(Fatal("The code ran out of memory."))
        val failure = Failure(error)
        if (!console.admits(failure.trace)) return
        send(RunError(failure.message, failure.line { it == shownFile }, failure.trace))
    }

    private fun handle(message: ToWorker) {
        when (message) {
            Ping -> send(Pong)
            is Load -> show(load(message, runs = 0), message.fresh)
            is RunTests -> testThread.execute { test(message) }
            is Explore -> exploring.start(message, run?.program)
            StopExploring -> exploring.stop()
            is ViewReport -> run?.takeIf { it.program.id == message.run }?.receive(message.data)
            is SetProp -> run?.let { setProp(it, message) }
            is SetClock -> run?.clock?.control(message)
            is Inspect -> run?.panels?.answer(message)
            is Record -> run?.let { if (message.on) record(it.program) else it.recording.stop() }
        }
    }

    private fun test(request: RunTests) {
        runTests(request, wall, send)
        console.flush()
    }

    private fun load(load: Load, runs: Int): Program {
        val loader = SnippetLoader.of(load.classes)
        shownFile = load.entryClasses.firstOrNull()?.let(loader::sourceFileOf)
        Thread.currentThread().contextClassLoader = loader
        console.restart()
        val entry = EntryPoint.find(loader, load.entryClasses, load.preview)
        shownFile = loader.sourceFileOf(entry.owner.name)
        return Program(load, loader, Subject(entry), runs)
    }

    private fun show(program: Program, fresh: Boolean) {
        val wasPaused = retire()
        if (fresh) {
            memory = emptyMap()
            url = null
        }
        var next = start(program, memory, wasPaused)
        var losses = next.state.losses
        val refusal = next.startFailure?.takeIf { next.state.hasKept }
        if (refusal != null) {
            next = start(program, emptyMap(), wasPaused)
            losses = listOf("The new code could not render with it: ${Failure(refusal).message}")
        }
        val fate = when {
            next.startFailure != null -> StateFate.NEW
            losses.isNotEmpty() -> StateFate.RESET
            next.state.hasKept -> StateFate.KEPT
            else -> StateFate.NEW
        }
        val note = if (fate == StateFate.RESET) losses.take(3).joinToString(" ") else ""
        next.announce(fate, note)
    }

    /** Loads the code again first: a test starts with new state, even in static fields, so its recording must too. */
    private fun record(program: Program) {
        val entry = program.subject.entry
        if (entry.isPrivate) {
            throw Refusal(
                "A test cannot use ${entry.name}, since it is private. Remove that word to record.",
            )
        }
        controls.requireRecordable(program.subject)
        val reloaded = load(program.load, program.runs)
        val wasPaused = retire()
        start(reloaded, emptyMap(), wasPaused, records = true)
            .announce(StateFate.RESET, "A recording starts afresh, as its test will.")
    }

    /** Ends the present run, and tells whether its clock was paused. */
    private fun retire(): Boolean {
        val old = run ?: return false
        if (old.startFailure == null) {
            memory = old.state.remember()
            url = old.url
        }
        val wasPaused = old.clock.scheduler.isPaused
        old.close()
        return wasPaused
    }

    private fun start(program: Program, memory: Memory, paused: Boolean, records: Boolean = false): Run {
        val next = Run(program, services, memory, records, Opening(url.takeUnless { records }))
        run = next
        next.start(paused)
        return next
    }

    private fun setProp(run: Run, message: SetProp) {
        try {
            controls.set(run.program.subject, message.name, message.text)
        } finally {
            send(controls.describe(run.program.subject))
        }
        // If the run has failed, this prop may be the fix, so start again.
        if (run.hasEnded) show(run.program, fresh = false) else run.rerender()
    }
}
