package dev.hookline.playground.worker

import dev.hookline.html.Event
import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.protocol.Fatal
import dev.hookline.playground.protocol.Recorded
import dev.hookline.playground.protocol.RecordedFailure
import dev.hookline.playground.protocol.RecordedStage
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.record.Dialect
import dev.hookline.playground.worker.record.FinishedTest
import dev.hookline.playground.worker.record.Override
import dev.hookline.playground.worker.record.Recorder
import dev.hookline.playground.worker.record.Step
import dev.hookline.playground.worker.record.WrittenTest
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage
import java.util.concurrent.TimeUnit.SECONDS

/** How long one rehearsal may take. */
private const val PATIENCE_SECONDS = 60L

/** Starts, feeds and stops the [Recorder] of one run, and sends the page the test that it writes. */
internal class Recording(
    private val program: Program,
    private val services: WorkerServices,
    private val scheduler: PacedScheduler,
) {
    private val subject = program.subject
    private val dialect = Dialect.of(program.language)
    private var recorder: Recorder? = null
    private var lastSent: String? = null

    /** Only the test thread uses these. */
    private var finished: FinishedTest? = null
    private var deadline: Scheduler.Timer? = null

    /** @param commits counts the run's renders */
    fun start(page: HostedPage, commits: () -> Long) {
        val activity = { commits() + scheduler.timerChanges.get() }
        recorder = Recorder(subject, page, dialect, overrides(), activity, scheduler.arrivals::get)
        scheduler.onJump = { nanos, endsAtTimer -> recorder?.advancing(nanos, endsAtTimer) }
    }

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        recorder?.playing(report, element)
    }

    fun emitted(origin: Any, event: Event<*>) {
        recorder?.emitted(origin, event)
    }

    /** The props are about to change. */
    fun rerendering() {
        recorder?.rerendering(overrides())
    }

    /** Sends the test so far, if it has changed. A script that is full ends the recording. */
    fun send() {
        val recorder = recorder ?: return
        if (recorder.script.limit != null) return stop()
        val source = draftOf(recorder, recorder.script.stepsSoFar())
        if (source != lastSent) tell(source, RecordedStage.RECORDING)
        lastSent = source
    }

    /** Ends the recording, or repairs its finished test after a [failure]. */
    fun stop(failure: RecordedFailure? = null) {
        recorder?.let { finish(it, it.script.stepsSoFar()) }
        if (failure == null) return
        services.testThread.execute {
            val test = finished ?: return@execute
            val isRepaired = test.repair(failure.line, failure.message)
            tell(test.source, if (isRepaired) RecordedStage.WRITTEN else RecordedStage.FAILED, test.notes)
        }
    }

    /** The page has gone, so the test ends before the step that was under way. */
    fun abandon() {
        recorder?.let { finish(it, it.script.stepsBeforeLoss("The component ended with an error.")) }
    }

    private fun finish(recorder: Recorder, steps: List<Step>) {
        this.recorder = null
        subject.onAction = {}
        scheduler.stopJumping()
        tell(draftOf(recorder, steps), RecordedStage.REHEARSING, listOfNotNull(recorder.script.limit))
        services.testThread.execute {
            val test = rehearsing { FinishedTest(subject.entry, recorder, steps, ::nextSubject) }
            finished = test
            tell(test.source, RecordedStage.WRITTEN, test.notes)
        }
    }

    /** What the code prints during a rehearsal would only repeat what the console has. */
    private fun <T> rehearsing(work: () -> T): T {
        val thread = Thread.currentThread()
        val loader = thread.contextClassLoader
        try {
            return services.console.muted(work)
        } finally {
            deadline?.cancel()
            thread.contextClassLoader = loader
        }
    }

    /** Begins a rehearsal. An endless loop in it cannot be interrupted, so the whole worker is ended. */
    private fun nextSubject(): Subject {
        deadline?.cancel()
        val reason = "The recorded test took more than $PATIENCE_SECONDS s. Is there an endless loop?"
        deadline = services.wall.schedule({ services.send(Fatal(reason)) }, SECONDS.toNanos(PATIENCE_SECONDS))
        return program.freshSubject().also { Thread.currentThread().contextClassLoader = it.entry.owner.classLoader }
    }

    private fun overrides() = program.overridesBy(services.controls)

    private fun draftOf(recorder: Recorder, steps: List<Step>) =
        WrittenTest(subject.entry, recorder, steps, isFinished = false).source

    private fun tell(source: String, stage: RecordedStage, notes: List<String> = emptyList()) =
        services.send(Recorded(program.language, source, program.id, stage, notes))
}

/** What a test of this program must set, to give its props what the [controls] do. */
internal fun Program.overridesBy(controls: PropControls) =
    controls.settings(subject).map { Override(subject, it.prop, it.text, Dialect.of(language)) }
