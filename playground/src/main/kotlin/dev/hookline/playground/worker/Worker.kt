package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.protocol.Record
import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.testing.runTests
import java.util.concurrent.Executor
import java.util.concurrent.TimeUnit.SECONDS

/** How long the threads of replaced code get to end by themselves, before the console tells of them. */
private val THREADS_GRACE = SECONDS.toNanos(1)

/**
 * Does what the server asks, in tasks of [wall], which must all run on one thread. Tests run on [testThread].
 * [send] must be safe from any thread.
 */
internal class Worker(private val wall: Scheduler, testThread: Executor, private val send: (FromWorker) -> Unit) {
    val console = Output(wall, send)
    val errors = Errors(console, send)
    private val controls = PropControls()
    private val services = WorkerServices(wall, console, controls, send, errors, testThread)
    private val testJobs = TestJobs(services)
    private val exploring = Exploring(services, testJobs)
    private val threads = StrayThreads()
    private var run: Run? = null

    /** From the last run that showed anything, and kept through runs that fail. */
    private var legacy = Legacy()

    /** Takes the next message, from any thread. */
    fun receive(message: ToWorker) = wall.execute { runCatching { handle(message) }.onFailure(errors::report) }

    private fun handle(message: ToWorker) {
        when (message) {
            Ping -> send(Pong)
            is Load -> replace(message)
            Unload -> unload()
            EndThreads -> endThreads()
            is RunTests -> testJobs.start { test(message) }
            is Explore -> exploring.start(message, run?.program)
            StopExploring -> exploring.stop()
            is ViewReport -> run?.takeIf { it.program.id == message.run }?.receive(message.data)
            is SetProp -> run?.let { setProp(it, message) }
            is SetClock -> run?.clock?.control(message)
            is Inspect -> run?.panels?.answer(message)
            is Record -> run?.let { if (message.on) record(it.program) else it.recording.stop(message.failure) }
        }
    }

    private fun test(request: RunTests) {
        runTests(request, wall, send)
        console.flush()
    }

    private fun replace(load: Load) {
        val oldThreads = if (run == null) emptySet() else threads.inUsersCode()
        show(load(load, runs = 0), load.fresh)
        if (oldThreads.isNotEmpty()) {
            wall.schedule({
                tellOf(oldThreads intersect threads.inUsersCode())
            }, THREADS_GRACE)
        }
    }

    private fun tellOf(oldThreads: Set<Thread>) = oldThreads.forEach {
        console.line(ConsoleKind.ERR, "The thread \"${it.name}\" is still running the old code. Reset ends it.")
    }

    private fun unload() {
        retire()
        legacy = Legacy()
        controls.clear()
        exploring.stop()
        send(Unloaded)
        endThreads()
    }

    private fun endThreads() {
        if (errors.latest == null || !threads.exist) return
        retire()
        send(Fatal("The last program was ended, with the threads that it had started."))
    }

    private fun load(load: Load, runs: Int): Program {
        val loader = SnippetLoader.of(load.classes)
        errors.latest = Code(load, loader)
        Thread.currentThread().contextClassLoader = loader
        console.restart()
        return Program(load, loader, Subject(EntryPoint.find(loader, load.entryClasses, load.preview)), runs)
    }

    private fun show(program: Program, fresh: Boolean) {
        val continues = !fresh && run != null
        val wasPaused = retire()
        if (fresh) legacy = Legacy()
        var next = start(program, legacy, wasPaused)
        var losses = next.state.losses
        val refusal = next.startFailure?.takeIf { next.state.hasKept }
        if (refusal != null) {
            next = start(program, legacy.copy(memory = emptyMap()), wasPaused)
            losses = listOf("The new code could not render with it: ${Failure(refusal).message}")
        }
        val fate = when {
            next.startFailure != null -> StateFate.NEW
            losses.isNotEmpty() -> StateFate.RESET
            next.state.hasKept -> StateFate.KEPT
            else -> StateFate.NEW
        }
        val note = if (fate == StateFate.RESET) losses.take(3).joinToString(" ") else ""
        next.announce(fate, note, continues)
    }

    /** Loads the code again first: a test starts with new state, even in static fields, so its recording must too. */
    private fun record(program: Program) {
        val entry = program.subject.entry
        if (entry.isPrivate) {
            throw Refusal(
                "A test cannot use ${entry.name}, since it is private. Remove that word to record.",
            )
        }
        val reloaded = load(program.load, program.runs)
        val wasPaused = retire()
        start(reloaded, Legacy(), wasPaused, records = true)
            .announce(StateFate.RESET, "A recording starts afresh, as its test will.")
    }

    /** Ends the present run, and tells whether its clock was paused. */
    private fun retire(): Boolean {
        val old = run ?: return false
        run = null
        if (old.startFailure == null) legacy = old.remember()
        val wasPaused = old.clock.scheduler.isPaused
        old.close()
        return wasPaused
    }

    private fun start(program: Program, legacy: Legacy, paused: Boolean, records: Boolean = false): Run {
        val next = Run(program, services, legacy, records)
        run = next
        next.start(paused)
        return next
    }

    private fun setProp(run: Run, message: SetProp) = when {
        !controls.set(run.program.subject, message.name, message.text) -> run.sendProps()

        // If the run has failed, this prop may be the fix, so start again.
        run.hasEnded -> show(run.program, fresh = false)

        else -> run.rerender(message.name)
    }
}
