package dev.hookline.playground.worker

import dev.hookline.html.Event
import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.live.FromBrowser
import dev.hookline.playground.live.LiveSession
import dev.hookline.playground.live.Peer
import dev.hookline.playground.live.Watcher
import dev.hookline.playground.protocol.*
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.inspect.Timeline
import dev.hookline.playground.worker.inspect.treeOf
import dev.hookline.playground.worker.record.JavaDialect
import dev.hookline.playground.worker.record.KotlinDialect
import dev.hookline.playground.worker.record.MOST_STEPS
import dev.hookline.playground.worker.record.Recorder
import dev.hookline.playground.worker.state.CarryOver
import dev.hookline.playground.worker.state.Memory
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.internal.Options
import dev.hookline.test.internal.Values
import dev.hookline.test.internal.inspect.Inspector
import java.time.Instant
import java.util.concurrent.TimeUnit.MILLISECONDS
import java.util.concurrent.TimeUnit.NANOSECONDS

/** How long the panels may lag behind the preview, so that a fast ticker does not flood the page. */
private val PANEL_DELAY = MILLISECONDS.toNanos(50)

private const val MOST_TIMERS = 50

/** More than any view will number. */
private const val REPORTS_PER_RUN = 1L shl 32

/** The user's code, as loaded from [load]. [runs] counts how often that has been mounted. */
internal class Program(val load: Load, val loader: ClassLoader, val subject: Subject, var runs: Int) {
    val id get() = load.id
    val language get() = load.language
}

/** What all runs of a worker share. */
internal class Surroundings(
    val wall: Scheduler,
    val console: Output,
    val controls: PropControls,
    val send: (FromWorker) -> Unit,
    val report: (Throwable) -> Unit,
)

/** One mounting of a [program], with all that the page is told about it. It says nothing before [announce]. */
internal class Run(
    val program: Program,
    private val around: Surroundings,
    memory: Memory,
    private val records: Boolean,
) {
    val scheduler =
        PacedScheduler(around.wall, if (records) Options.DEFAULT.start() else Instant.now(), jumps = records)
    private val subject = program.subject
    private val carryOver = CarryOver(memory, program.loader)
    private val inspector = Inspector(carryOver)
    private val timeline = Timeline(inspector)
    private var unannounced: MutableList<() -> Unit>? = mutableListOf()
    private var recorder: Recorder? = null
    private var commits = 0L
    private var isClosed = false
    private var refresh: Scheduler.Timer? = null
    private val lastSent = HashMap<Class<*>, FromWorker>()
    private val session = LiveSession(
        around.controls.applyTo(subject),
        View(),
        scheduler,
        watcher = Events(),
        lastSeq = REPORTS_PER_RUN * program.runs++,
    )

    init {
        session.page.inspectWith(inspector)
    }

    /** What ended the run before it was announced. */
    var startFailure: Throwable? = null
        private set

    val hasEnded get() = session.page.isDestroyed
    val hasKeptState get() = carryOver.hasKept
    val losses get() = carryOver.losses(isLoading = inspector.pendingLoads().isNotEmpty())

    /** Renders for the first time. */
    fun start(paused: Boolean) = scheduler.pause(paused)

    /** Has the page show this run. */
    fun announce(state: StateFate, note: String) {
        around.send(Mounted(program.id, if (subject.isHook) MountKind.HOOK else MountKind.COMPONENT, state, note))
        unannounced.also { unannounced = null }?.forEach { it() }
        around.send(around.controls.describe(subject))
        if (records && !hasEnded) startRecording()
        scheduler.onRun = { if (refresh == null) refresh = around.wall.schedule(::refreshPanels, PANEL_DELAY) }
        refreshPanels()
    }

    fun receive(report: String) = session.receive(report)

    /** Applies the props' controls again. */
    fun rerender() {
        recorder?.rerendering(around.controls.attributes(subject))
        session.render(around.controls.applyTo(subject))
    }

    fun showRender(seq: Int) =
        around.send(Past(seq, timeline.picture(seq) ?: throw Refusal("The page of render $seq is no longer kept.")))

    fun stopRecording() {
        recorder?.let { sendIfChanged(Recorded(program.language, it.source())) }
        recorder = null
        subject.onAction = {}
        scheduler.stopJumping()
    }

    fun remember(): Memory = carryOver.remember(inspector)

    /** Runs the cleanups. The page hears no more of this run. */
    fun close() {
        stopRecording()
        isClosed = true
        scheduler.onRun = {}
        refresh?.cancel()
        session.close()
        scheduler.pause(false)
    }

    private fun startRecording() {
        val dialect = if (program.language == Language.JAVA) JavaDialect else KotlinDialect
        recorder =
            Recorder(subject, session.page, dialect, around.controls.attributes(subject), {
                commits
            }, scheduler.arrivals::get)
        scheduler.onJump = { nanos -> recorder?.advancing(nanos) }
    }

    private fun refreshPanels() {
        refresh = null
        if (isClosed) return
        around.console.flush()
        timeline.takeNew().forEach(around.send)
        if (!hasEnded) sendIfChanged(treeOf(inspector))
        val now = scheduler.nanoTime()
        val timers = scheduler.timers.take(MOST_TIMERS).map {
            TimerItem(NANOSECONDS.toMillis(it.due() - now), "${it.task()}")
        }
        sendIfChanged(ClockState(scheduler.isPaused, NANOSECONDS.toMillis(now), timers))
        recorder?.let { sendIfChanged(Recorded(program.language, it.source())) }
    }

    private fun sendIfChanged(message: FromWorker) {
        if (lastSent.put(message.javaClass, message) != message) around.send(message)
    }

    private fun onceAnnounced(tell: () -> Unit) {
        unannounced?.add(tell) ?: tell()
    }

    private inner class View : Peer {
        override fun send(message: String) {
            if (!isClosed) onceAnnounced { around.send(LivePatch(program.id, message)) }
        }

        override fun close() = Unit
    }

    private inner class Events : Watcher {
        override fun committed() {
            if (timeline.commit(NANOSECONDS.toMillis(scheduler.nanoTime()), session::picture)) commits++
        }

        override fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
            if (report is FromBrowser.Event && (report.type == "click" || report.type == "input")) carryOver.finish()
            if (recorder?.isFull == true) {
                stopRecording()
                around.report(Refusal("The recording has stopped, since a test takes at most $MOST_STEPS steps."))
            }
            recorder?.playing(report, element)
        }

        override fun emitted(origin: Any, event: Event<*>) {
            val detail = event.detail()?.let { ": ${Values.show(it)}" }.orEmpty()
            around.console.line(ConsoleKind.EVENT, "$origin emitted ${event.type()}$detail")
        }

        override fun listenerThrew(error: Throwable) = failedLate(error)

        override fun failedLate(error: Throwable) = onceAnnounced { around.report(error) }

        override fun ended(error: Throwable?) {
            // The page is gone, so the recording stays as it was last sent.
            recorder = null
            if (unannounced != null) startFailure = error
            when {
                error == null -> Unit

                // An old run's line numbers would point into the wrong text.
                isClosed -> around.console.line(ConsoleKind.ERR, "A cleanup of the old code threw $error")

                else -> failedLate(error)
            }
        }
    }
}
