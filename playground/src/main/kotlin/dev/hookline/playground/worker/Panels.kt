package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.mirror.MirrorSession
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.Inspect
import dev.hookline.playground.protocol.Past
import dev.hookline.playground.protocol.ShowRender
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.inspect.Timeline
import dev.hookline.playground.worker.inspect.treeOf
import dev.hookline.test.internal.inspect.Inspector
import java.util.concurrent.TimeUnit.MILLISECONDS

/** How long the panels may lag behind the preview, so that a fast ticker does not flood the page. */
private val REFRESH_DELAY = MILLISECONDS.toNanos(50)

/** Keeps the page's console, timeline, component tree, clock and recorded test up to date with one run. */
internal class Panels(
    private val services: WorkerServices,
    private val session: MirrorSession,
    private val inspector: Inspector,
    private val clock: RunClock,
    private val recording: Recording,
) {
    private val timeline = Timeline(inspector)
    private val lastSent = HashMap<Class<*>, FromWorker>()
    private var nextRefresh: Scheduler.Timer? = null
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
        }
    }

    private fun showRender(seq: Int) {
        val picture = timeline.picture(seq) ?: throw Refusal("The page of render $seq is no longer kept.")
        services.send(Past(seq, picture))
    }

    fun close() {
        isClosed = true
        clock.scheduler.onRun = {}
        nextRefresh?.cancel()
    }

    private fun refreshSoon() {
        if (nextRefresh == null) nextRefresh = services.wall.schedule(::refresh, REFRESH_DELAY)
    }

    private fun refresh() {
        nextRefresh = null
        if (isClosed) return
        services.console.flush()
        timeline.takeNew().forEach(services.send)
        if (!session.page.isDestroyed) sendIfChanged(treeOf(inspector))
        sendIfChanged(clock.state())
        recording.send()
    }

    private fun sendIfChanged(message: FromWorker) {
        val previous = lastSent.put(message.javaClass, message)
        if (message != previous) services.send(message)
    }
}
