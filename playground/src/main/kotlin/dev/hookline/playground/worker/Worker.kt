package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.protocol.Record
import dev.hookline.playground.worker.code.Entry
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.state.Memory
import dev.hookline.playground.worker.testing.runTests
import java.util.concurrent.Executor

private const val LONGEST_STEP_MILLIS = 365L * 24 * 60 * 60 * 1_000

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
    private var run: Run? = null

    /** The state of the last run that showed anything, kept through runs that fail. */
    private var memory: Memory = emptyMap()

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
            is RunTests -> testThread.execute { runTests(message, wall, send).also { console.flush() } }
            is LiveReport -> run?.takeIf { it.program.id == message.run }?.receive(message.data)
            is SetProp -> run?.let { setProp(it, message) }
            is SetClock -> run?.let { setClock(it.scheduler, message) }
            is ShowRender -> message.seq?.let { run?.showRender(it) }
            is Record -> run?.let { if (message.on) record(it.program) else it.stopRecording() }
        }
    }

    private fun load(load: Load, runs: Int): Program {
        val loader = SnippetLoader.of(load.classes)
        shownFile = load.entryClasses.firstOrNull()?.let(loader::sourceFileOf)
        Thread.currentThread().contextClassLoader = loader
        console.restart()
        val entry = Entry.find(loader, load.entryClasses)
        shownFile = loader.sourceFileOf(entry.owner.name)
        return Program(load, loader, Subject(entry), runs)
    }

    private fun show(program: Program, fresh: Boolean) {
        val wasPaused = retire()
        if (fresh) memory = emptyMap()
        var next = start(program, memory, wasPaused)
        var losses = next.losses
        val refusal = next.startFailure?.takeIf { next.hasKeptState }
        if (refusal != null) {
            next = start(program, emptyMap(), wasPaused)
            losses = listOf("The new code could not render with it: ${Failure(refusal).message}")
        }
        val fate = when {
            next.startFailure != null -> StateFate.NEW
            losses.isNotEmpty() -> StateFate.RESET
            next.hasKeptState -> StateFate.KEPT
            else -> StateFate.NEW
        }
        next.announce(fate, losses.takeIf { fate == StateFate.RESET }.orEmpty().take(3).joinToString(" "))
    }

    /** A test begins with new state, even in static fields, so a recording has to. */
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
        if (old.startFailure == null) memory = old.remember()
        return old.scheduler.isPaused.also { old.close() }
    }

    private fun start(program: Program, memory: Memory, paused: Boolean, records: Boolean = false) =
        Run(program, Surroundings(wall, console, controls, send, ::report), memory, records).also {
            run = it
            it.start(paused)
        }

    private fun setProp(run: Run, message: SetProp) {
        try {
            controls.set(run.program.subject, message.name, message.text)
        } finally {
            send(controls.describe(run.program.subject))
        }
        // A run that has ended may have lacked just this prop.
        if (run.hasEnded) show(run.program, fresh = false) else run.rerender()
    }

    private fun setClock(scheduler: PacedScheduler, message: SetClock) {
        if (message.action != ClockAction.STEP) return scheduler.pause(message.action == ClockAction.PAUSE)
        val millis = message.millis
        if (millis != null && millis !in 0..LONGEST_STEP_MILLIS) {
            throw Refusal("The clock steps forward by at most a year, not by $millis ms.")
        }
        scheduler.step(millis?.times(1_000_000))
    }
}
