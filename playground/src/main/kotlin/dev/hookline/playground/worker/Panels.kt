package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.mirror.MirrorSession
import dev.hookline.playground.protocol.Accessibility
import dev.hookline.playground.protocol.FindElement
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.Inspect
import dev.hookline.playground.protocol.OpenValue
import dev.hookline.playground.protocol.ShowRender
import dev.hookline.playground.protocol.WatchAccessibility
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.inspect.Elements
import dev.hookline.playground.worker.inspect.Timeline
import dev.hookline.test.internal.inspect.Inspector
import java.util.concurrent.TimeUnit.MILLISECONDS

/** How long the panels may lag behind the preview, so that a fast ticker does not flood the page. */
private val REFRESH_DELAY = MILLISECONDS.toNanos(50)

/** An audit reads the whole page and its styles, so it comes more seldom. */
private val AUDIT_DELAY = MILLISECONDS.toNanos(250)

/** Keeps the page's console, inspector, clock and recorded test up to date with one run. */
internal class Panels(
    private val services: WorkerServices,
    private val session: MirrorSession,
    inspector: Inspector,
    private val clock: RunClock,
    private val recording: Recording,
) {
    private val timeline = Timeline(inspector, services.wall::nanoTime)
    private val elements = Elements(session)
    private val lastSent = HashMap<Class<*>, FromWorker>()
    private var nextRefresh: Scheduler.Timer? = null
    private var nextAudit: Scheduler.Timer? = null
    private var isAccessibilityWatched = false
    private var isClosed = false

    /** How many renders the timeline has been given. */
    var renders = 0L
        private set

    /** Refreshes now, and from then on soon after any work has run. */
    fun open() {
        clock.scheduler.onRun = ::refreshSoon
        refresh()
    }

    /** Adds a commit to the timeline. [picture] gives the messages that show the page as it is now. */
    fun committed(picture: () -> List<String>) {
        if (timeline.commit(clock.nowMillis, picture)) renders++
    }

    fun answer(request: Inspect) {
        when (request) {
            is ShowRender -> request.seq?.let(::showRender)
            is OpenValue -> services.send(timeline.handles.open(request))
            is FindElement -> services.send(elements.find(request))
            is WatchAccessibility -> watchAccessibility(request.on)
        }
    }

    fun close() {
        isClosed = true
        clock.scheduler.onRun = {}
        nextRefresh?.cancel()
        nextAudit?.cancel()
    }

    private fun showRender(seq: Int) =
        services.send(timeline.choose(seq) ?: throw Refusal("The page of render $seq is no longer kept."))

    private fun watchAccessibility(on: Boolean) {
        isAccessibilityWatched = on
        lastSent -= Accessibility::class.java
        audit()
    }

    private fun audit() {
        nextAudit?.cancel()
        nextAudit = null
        if (isAccessibilityWatched) sendIfChanged(elements.accessibility())
    }

    private fun refreshSoon() {
        if (nextRefresh == null) nextRefresh = services.wall.schedule(::refresh, REFRESH_DELAY)
    }

    private fun refresh() {
        nextRefresh = null
        if (isClosed) return
        services.console.flush()
        timeline.takeNew().forEach(services.send)
        if (!session.page.isDestroyed) {
            sendIfChanged(timeline.treeNow())
            if (timeline.isTreeBehind) refreshSoon()
        }
        if (isAccessibilityWatched && nextAudit == null) nextAudit = services.wall.schedule(::audit, AUDIT_DELAY)
        sendIfChanged(clock.state())
        recording.send()
    }

    private fun sendIfChanged(message: FromWorker) {
        val previous = lastSent.put(message.javaClass, message)
        if (message != previous) services.send(message)
    }
}
