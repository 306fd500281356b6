package dev.hookline.playground.worker

import dev.hookline.html.Event
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.MirrorSession
import dev.hookline.playground.mirror.Opening
import dev.hookline.playground.mirror.Peer
import dev.hookline.playground.mirror.SessionListener
import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.MountKind
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Props
import dev.hookline.playground.protocol.StateFate
import dev.hookline.playground.protocol.ViewMessage
import dev.hookline.playground.worker.code.Failure
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.internal.text.ValueText

/** Each run numbers its reports in a range of its own, so that late reports for an earlier run can be told apart. */
private const val REPORTS_PER_RUN = 1L shl 32

/**
 * One mounting of a [program]. Its patches and errors are held back until [announce], so that a run which fails to
 * start can be replaced before the page has seen it.
 */
internal class Run(
    val program: Program,
    private val services: WorkerServices,
    legacy: Legacy,
    private val records: Boolean,
) {
    val clock = RunClock(services.wall, records)
    val state = CarriedState(legacy, program)
    private val subject = program.subject
    private val heldBack = mutableListOf<() -> Unit>()
    private var isAnnounced = false
    private var isClosed = false
    private var shownProps: Props? = null
    private val session: MirrorSession = MirrorSession(
        services.controls.applyTo(subject),
        View(),
        clock.scheduler,
        listener = Events(),
        lastSeq = REPORTS_PER_RUN * program.runs++,
        opening = Opening(legacy.url),
        // The list of problems has the line, and keeps it right as the text moves.
        describe = { Failure(it, program.loader).message },
    )
    val recording = Recording(program, services, clock.scheduler)
    val panels: Panels = Panels(services, session, state.inspector, clock, recording)

    /** What ended the run before it was announced. */
    var startFailure: Throwable? = null
        private set

    val hasEnded get() = session.page.isDestroyed

    fun remember() = state.remember(session.page)

    /** Renders for the first time. */
    fun start(paused: Boolean) {
        session.page.inspectWith(state.inspector)
        clock.scheduler.pause(paused)
    }

    /** Has the page show this run. */
    fun announce(fate: StateFate, note: String, continues: Boolean = false) {
        val kind = if (subject.isHook) MountKind.HOOK else MountKind.COMPONENT
        services.send(Mounted(program.id, kind, fate, note, continues))
        isAnnounced = true
        heldBack.forEach { tell -> tell() }
        heldBack.clear()
        sendProps()
        if (records && !hasEnded) recording.start(session.page, panels::renders)
        panels.open()
    }

    fun receive(report: String) = session.receive(report)

    /** Applies the props' controls again, after a change to that of [prop]. */
    fun rerender(prop: String) {
        recording.rerendering()
        session.render(services.controls.applyTo(subject))
        clock.scheduler.execute {
            shown()?.let { services.controls.enforce(prop, it) }
            sendProps()
        }
    }

    /** Tells the page what the controls show, if that has changed. */
    fun sendProps() {
        if (!isAnnounced || isClosed) return
        val props = services.controls.describe(subject, shown())
        if (props != shownProps) services.send(props)
        shownProps = props
    }

    private fun shown() = if (hasEnded) null else state.inspector.components().firstOrNull()

    /** Runs the cleanups. The page hears no more of this run. */
    fun close() {
        recording.stop()
        isClosed = true
        panels.close()
        session.close()
        clock.scheduler.pause(false)
    }

    private fun onceAnnounced(tell: () -> Unit) {
        if (isAnnounced) tell() else heldBack += tell
    }

    private inner class View : Peer {
        override fun send(message: String) {
            if (!isClosed) onceAnnounced { services.send(ViewMessage(program.id, message)) }
        }

        override fun close() = Unit
    }

    private inner class Events : SessionListener {
        override fun committed() {
            state.committed(session.page)
            panels.committed(session::picture)
            sendProps()
        }

        override fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
            state.playing(report, element)
            recording.playing(report, element)
        }

        override fun emitted(origin: Any, event: Event<*>) {
            recording.emitted(origin, event)
            val detail = event.detail()?.let { ": ${ValueText.show(it)}" }.orEmpty()
            services.console.line(ConsoleKind.EVENT, "$origin emitted ${event.type()}$detail")
        }

        override fun listenerThrew(error: Throwable) = failedLate(error)

        override fun failedLate(error: Throwable) =
            onceAnnounced { services.errors.report(error, Code(program.load, program.loader)) }

        override fun ended(error: Throwable?) {
            recording.abandon()
            if (error == null) return
            if (!isAnnounced) startFailure = error
            if (isClosed) {
                // An old run's line numbers would point into the wrong text.
                services.console.line(ConsoleKind.ERR, "A cleanup of the old code threw $error")
            } else {
                failedLate(error)
            }
        }
    }
}
