package dev.hookline.playground.mirror

import dev.hookline.html.Event
import dev.hookline.html.Node
import dev.hookline.internal.engine.Scheduler
import dev.hookline.test.dom.internal.host.HostListener
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage
import java.util.concurrent.atomic.AtomicLong
import java.util.concurrent.atomic.AtomicReference

private const val MAX_ERROR_LENGTH = 4_000

/** A waiting message counts as at least this long, so that empty ones cannot pile up. */
private const val LEAST_WEIGHT = 32L

/**
 * Mounts [node] on a page of its own and keeps one browser in step with it. All work, and each call
 * to [peer], happens on [scheduler]; [receive] and [close] are safe from any thread.
 *
 * @param lastSeq the browser's first report gets the number after this. Reports with lower numbers were meant for an
 *   earlier session on the same channel, and are ignored.
 * @param served the markup that the browser already shows for [node], if any
 * @param opening the window that the page first renders in
 * @param describe what the browser is told of an error
 */
internal class MirrorSession(
    node: Node,
    private val peer: Peer,
    private val scheduler: Scheduler,
    private val limits: SessionLimits = SessionLimits(),
    private val listener: SessionListener = object : SessionListener {},
    private var lastSeq: Long = 0,
    served: Served? = null,
    opening: Opening = Opening(),
    private val describe: (Throwable) -> String = ::describeFully,
) : AutoCloseable {
    val page: HostedPage = if (served == null) {
        HostedPage.open(scheduler, emptyList(), PageListener())
    } else {
        HostedPage.openPart(scheduler, served.components, PageListener())
    }
    private val mirror = Mirror(page, ::requestPatch)
    private val window = WindowMirror(page.window(), mirror, ::requestPatch)

    // The preview's recorder needs to know where the pointer rests, whether or not anything listens.
    private val onDemand = if (served == null) ON_DEMAND_EVENTS else ON_DEMAND_EVENTS + HOVER_EVENTS
    private val listening = Listening(page.window(), mirror, onDemand)
    private val player = ReportPlayer(page, mirror, window)
    private val takeover = served?.let { Takeover(it, page, mirror, player, ::send) }
    private val backlogLength = AtomicLong()
    private val endReason = AtomicReference<String>()
    private val seqAtStart = lastSeq
    private var patchRequested = false

    /** The browser holds back its floods until it hears that the last ones have been played. */
    private var owesAnswer = false

    init {
        page.observe(mirror)
        window.open(opening)
        submit {
            val start = ToBrowser.Start(
                PROTOCOL_VERSION,
                limits.maxMessageLength,
                REPORTED_EVENTS,
                seqAtStart,
                onDemand,
                FLOOD_EVENTS,
                page.window().url(),
            )
            if (takeover != null) {
                takeover.begin(node, start)
            } else {
                send(start)
                page.render(node)
            }
        }
    }

    /** Takes the browser's next message. One that breaks the protocol or a limit ends the session. */
    fun receive(message: String) {
        val length = message.length.toLong()
        val weight = maxOf(length, LEAST_WEIGHT)
        when {
            length > limits.maxMessageLength ->
                end("A message has $length characters, and the limit is ${limits.maxMessageLength}.")

            backlogLength.addAndGet(weight) > limits.maxBacklogLength ->
                end(
                    "The component is too busy: over ${limits.maxBacklogLength} characters of events wait for it.",
                )

            else ->
                submit {
                    backlogLength.addAndGet(-weight)
                    play(message)
                }
        }
    }

    /** Renders [node] in place of the last one, keeping the state of what stays. */
    fun render(node: Node) = submit { page.render(node) }

    /** The messages that show the page as it is now in a new view, which reports nothing. */
    fun picture(): List<String> {
        val copy = Mirror(page) {}
        page.body().children().forEach(copy::inserted)
        val changes = copy.takeChanges().filter { it !is Change.Focus }
        return listOf(ToBrowser.Start(PROTOCOL_VERSION, 0, emptySet()), ToBrowser.Patch(0, changes)).map { it.encode() }
    }

    /** The element that the browser knows by [id], unless it has gone. */
    fun element(id: Int): HostedElement? = mirror.element(id)

    fun idOf(element: HostedElement): Int? = mirror.idOf(element)

    /** Unmounts the component, which runs its cleanups. */
    override fun close() = end("The session was closed.")

    private fun play(message: String) {
        val report =
            try {
                wire.decodeFromString<FromBrowser>(message)
            } catch (malformed: IllegalArgumentException) {
                val cause = malformed.message.orEmpty().lines().first().take(MAX_ERROR_LENGTH)
                return end("A message is no report of the page's: $cause")
            }
        when {
            report.seq < seqAtStart -> return

            report.seq <= lastSeq -> end(
                "Report ${report.seq} came after report $lastSeq. Messages must stay in order.",
            )

            report is FromBrowser.Event && !report.isReportable ->
                end("The page may not send events of type \"${report.type.take(MAX_ERROR_LENGTH)}\".")

            report.measures.size > MAX_MEASURES ->
                end("A report has ${report.measures.size} measures, and the limit is $MAX_MEASURES.")

            else -> {
                lastSeq = report.seq
                play(report)
            }
        }
    }

    private fun play(report: FromBrowser) {
        if (takeover?.isWaiting == true) return
        val isAccepted = takeover?.accepts(report) != false
        // A recorder must see the page as it was before the report's measures.
        if (isAccepted) listener.playing(report, mirror::element)
        window.measure(report.measures)
        val isFlood = report is FromBrowser.Measured || (report is FromBrowser.Event && report.type in FLOOD_EVENTS)
        if (isFlood) owesAnswer = true
        if (isAccepted) {
            player.play(report)
            val isHeld = report is FromBrowser.Event && report.held
            if (isHeld && !player.isCancelled(report.seq)) send(ToBrowser.Proceed(report.seq))
        }
        if (isAccepted || isFlood) requestPatch()
    }

    private fun requestPatch() {
        if (patchRequested) return
        patchRequested = true
        submit {
            page.settle()
            val changes = if (takeover?.isWaiting == true) emptyList() else takeChanges()
            patchRequested = false
            if (changes.isNotEmpty() || owesAnswer) send(ToBrowser.Patch(lastSeq, changes))
            owesAnswer = false
        }
    }

    private fun takeChanges() = mirror.takeChanges() + listening.takeChanges() + window.takeChanges()

    private fun send(message: ToBrowser) {
        if (page.isDestroyed) return
        val text = message.encode()
        if (text.length <= limits.maxPatchLength) return peer.send(text)
        end("A patch has ${text.length} characters, and the limit is ${limits.maxPatchLength}. Render less at once.")
    }

    private fun submit(task: () -> Unit) = scheduler.execute {
        if (!page.isDestroyed) runCatching(task).onFailure { end(describe(it)) }
    }

    private fun end(reason: String) {
        if (endReason.compareAndSet(null, reason)) page.destroy()
    }

    private inner class PageListener : HostListener {
        override fun listenerAdded(type: String) = requestPatch()

        override fun listenerThrew(error: Throwable) {
            listener.listenerThrew(error)
            send(ToBrowser.Problem(describe(error)))
        }

        override fun emitted(origin: Any, event: Event<*>) = listener.emitted(origin, event)

        override fun committed() {
            if (takeover?.announce() == true) requestPatch()
            listener.committed()
        }

        override fun drained() = listener.drained()

        override fun failedLate(error: Throwable) = listener.failedLate(error)

        override fun ended(error: Throwable?) {
            listener.ended(error)
            val reasons = listOfNotNull(endReason.get(), error?.let(describe))
            try {
                peer.send(ToBrowser.End(reasons.joinToString("\n")).encode())
            } finally {
                peer.close()
            }
        }
    }
}

/** The error and the line that threw it. */
private fun describeFully(error: Throwable): String =
    error.toString().take(MAX_ERROR_LENGTH) + error.stackTrace.firstOrNull()?.let { "\n  at $it" }.orEmpty()
