package dev.hookline.playground.mirror

import dev.hookline.html.Element
import dev.hookline.html.EventType
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedWindow
import dev.hookline.test.dom.internal.host.WindowObserver

private const val MAX_REFUSAL_LENGTH = 500
private val VIEWPORT_SIDES = 1..1_000_000

/** What is known of the browser's window before its first report. What is null is as under test. */
internal class Opening(val url: String? = null, val width: Int? = null, val height: Int? = null)

/** Keeps a page's window in step with the browser's, calling [changed] when there may be [Change]s. */
internal class WindowMirror(
    private val window: HostedWindow,
    private val mirror: Mirror,
    private val changed: () -> Unit,
) : WindowObserver {
    /** Each gives its change when the patch is made, or null if its element has gone by then. */
    private val requests = ArrayList<() -> Change?>()
    private val queries = LinkedHashSet<String>()
    private val sized = HashSet<HostedElement>()
    private val viewed = HashSet<HostedElement>()
    private val rewatched = LinkedHashSet<HostedElement>()
    private var haveQueriesChanged = false
    private var usesUrl = false

    fun open(opening: Opening) {
        window.observe(this)
        opening.url?.let(window::startAt)
        if (opening.width != null && opening.height != null) setViewport(opening.width, opening.height)
    }

    /** These end a patch, since they act on the nodes as it leaves them. */
    fun takeChanges(): List<Change> {
        val changes = requests.mapNotNullTo(ArrayList()) { it() }
        rewatched.mapNotNullTo(changes) { element ->
            idOf(element)?.let {
                Change.Watch(
                    it,
                    element in sized,
                    element in viewed,
                )
            }
        }
        if (haveQueriesChanged) changes += Change.WatchMedia(queries.toSet())
        requests.clear()
        rewatched.clear()
        haveQueriesChanged = false
        return changes
    }

    fun measure(measures: List<Measure>) {
        for (measure in measures) {
            val scroll = Element.Scroll(measure.left, measure.top)
            if (measure.id == WINDOW_ID) {
                setViewport(measure.width.toInt(), measure.height.toInt())
                window.setScroll(null, scroll)
            }
            val element = mirror.element(measure.id) ?: continue
            window.setBox(element, Element.Bounds(measure.x, measure.y, measure.width, measure.height))
            window.setScroll(element, scroll)
            measure.inView?.let { window.setInView(element, it) }
            measure.selection?.let { window.setSelection(element, it.forPage()) }
        }
    }

    fun play(report: FromBrowser.OfWindow) = when (report) {
        is FromBrowser.Measured -> Unit
        is FromBrowser.Media -> window.setMediaAnswer(report.query, report.matches)
        is FromBrowser.Address -> window.arriveAt(report.url)
        is FromBrowser.Copied -> window.finishCopy(report.refusal?.take(MAX_REFUSAL_LENGTH))
    }

    fun hears(type: String) = type in window.listenedTypes()

    /** Dispatches an event on the window or the document. */
    fun fire(id: Int, type: EventType<Void?>) = if (id ==
        WINDOW_ID
    ) {
        window.fireOnWindow(type)
    } else {
        window.fireOnDocument(type)
    }

    fun tookDrag(element: HostedElement, took: Boolean) = request(element) { Change.TakesDrag(it, took) }

    override fun urlWatched() {
        if (!usesUrl) request(Change.WatchUrl)
        usesUrl = true
    }

    override fun navigated(url: String, replace: Boolean) = request(Change.Navigate(url, replace))

    override fun go(steps: Int) {
        // A browser would reload the page for 0.
        if (steps != 0) request(Change.Go(steps))
    }

    override fun scrollTo(element: HostedElement?, position: Element.Scroll) {
        fun change(id: Int) = Change.ScrollTo(id, position.left(), position.top())
        if (element == null) request(change(WINDOW_ID)) else request(element, ::change)
    }

    override fun scrollIntoView(element: HostedElement) = request(element, Change::ScrollIntoView)

    override fun selected(field: HostedElement, selection: Element.Selection) =
        request(field) { Change.Select(it, selection.start(), selection.end()) }

    override fun toggled(element: HostedElement) {
        mirror.layers.toggled(element)
        changed()
    }

    override fun copy(text: String) = request(Change.Copy(text))

    override fun mediaWatched(query: String, watched: Boolean) {
        if (watched) queries += query else queries -= query
        haveQueriesChanged = true
        changed()
    }

    override fun sizeWatched(element: HostedElement, watched: Boolean) = rewatch(sized, element, watched)

    override fun inViewWatched(element: HostedElement, watched: Boolean) = rewatch(viewed, element, watched)

    private fun rewatch(watches: MutableSet<HostedElement>, element: HostedElement, watched: Boolean) {
        if (watched) watches += element else watches -= element
        rewatched += element
        changed()
    }

    private fun setViewport(width: Int, height: Int) =
        window.setViewport(width.coerceIn(VIEWPORT_SIDES), height.coerceIn(VIEWPORT_SIDES))

    private fun request(change: Change) {
        requests += { change }
        changed()
    }

    private fun request(element: HostedElement, change: (id: Int) -> Change) {
        requests += { idOf(element)?.let(change) }
        changed()
    }

    /** An island's body is not its own to scroll or to watch. */
    private fun idOf(element: HostedElement) = mirror.idOf(element).takeIf { it != BODY_ID }
}
