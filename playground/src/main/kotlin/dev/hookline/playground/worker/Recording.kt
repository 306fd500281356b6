package dev.hookline.playground.worker

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Recorded
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.record.JavaDialect
import dev.hookline.playground.worker.record.KotlinDialect
import dev.hookline.playground.worker.record.MOST_STEPS
import dev.hookline.playground.worker.record.Recorder
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

/** Starts, feeds and stops the [Recorder] of one run, and sends the page the test that it writes. */
internal class Recording(
    private val program: Program,
    private val services: WorkerServices,
    private val scheduler: PacedScheduler,
) {
    private val subject = program.subject
    private var recorder: Recorder? = null
    private var lastSent: String? = null

    /** @param commits counts the run's renders */
    fun start(page: HostedPage, commits: () -> Long) {
        val dialect = if (program.language == Language.JAVA) JavaDialect else KotlinDialect
        val attributes = services.controls.attributes(subject)
        recorder = Recorder(subject, page, dialect, attributes, commits, scheduler.arrivals::get)
        scheduler.onJump = { nanos -> recorder?.advancing(nanos) }
    }

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        if (recorder?.isFull == true) {
            stop()
            services.report(Refusal("The recording has stopped, since a test takes at most $MOST_STEPS steps."))
        }
        recorder?.playing(report, element)
    }

    /** The props are about to change. */
    fun rerendering() {
        recorder?.rerendering(services.controls.attributes(subject))
    }

    /** Sends the test so far, if it has changed. */
    fun send() {
        val source = recorder?.source() ?: return
        if (source == lastSent) return
        lastSent = source
        services.send(Recorded(program.language, source))
    }

    fun stop() {
        send()
        recorder = null
        subject.onAction = {}
        scheduler.stopJumping()
    }

    /** Records no more and sends nothing, since there is no page left to read. The test stays as it was last sent. */
    fun abandon() {
        recorder = null
    }
}
