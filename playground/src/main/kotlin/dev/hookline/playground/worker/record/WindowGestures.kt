package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.Measure
import dev.hookline.playground.mirror.WINDOW_ID
import dev.hookline.playground.mirror.isOnWindowOrDocument
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.ColorScheme
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedWindow

/** What happens to the window and the layout, which a test has to state: scrolling, sizes, media and the address. */
internal class WindowGestures(private val book: Notebook, private val start: Start) {
    private val script = book.script
    private val verbs = book.verbs
    private val boxes = HashMap<HostedElement, Measure>()
    private var window = Measure(WINDOW_ID)

    /** The addresses that the page has had, which tell Back and Forward from a typed one. */
    private val visited = mutableSetOf<String>()

    fun boxOf(element: HostedElement) = boxes[element]

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        visited += book.page.window().url()
        measured(report, element)
        when (report) {
            is FromBrowser.Media -> media(report)
            is FromBrowser.Address -> arrived(report.url)
            is FromBrowser.Event -> if (report.type == "scroll") scrolled(report, element(report.target))
            else -> Unit
        }
    }

    /** News that comes by itself is a step. News that comes with an event belongs to the step under way. */
    private fun measured(report: FromBrowser, element: (Int?) -> HostedElement?) {
        val news = LinkedHashMap<Any, Call>()
        val sizes = LinkedHashMap<Any, Call>()
        for (measure in report.measures) {
            if (measure.id == WINDOW_ID) {
                if (!measure.isSizeOf(window)) news[WINDOW_ID] = viewport(measure)
                window = measure
            }
            val measured = element(measure.id) ?: continue
            val known = boxes.put(measured, measure)
            val isInView = measure.inView
            if (isInView != null && isInView != (known?.inView == true)) {
                news[measured to "in view"] = verbs.setInView(book.targets.of(measured), isInView)
            }
            if (report is FromBrowser.Measured && !measure.isSizeOf(known)) {
                sizes[measured] = verbs.setSize(book.targets.of(measured), measure)
            }
        }
        val comesAlone = report is FromBrowser.OfWindow || (report as? FromBrowser.Event)?.type in UNAIMED_EVENTS
        if (comesAlone && news.isNotEmpty()) {
            script.add(Action(Kind.OTHER, "scrolling or resizing", listOf(news.values.toList())), Need.POSSIBLE)
        } else {
            script.current.layout += news
        }
        script.current.layout += sizes
    }

    private fun viewport(of: Measure) = verbs.setViewport(maxOf(1, of.width.toInt()), maxOf(1, of.height.toInt()))

    private fun scrolled(event: FromBrowser.Event, element: HostedElement?) {
        val call = when {
            event.isOnWindowOrDocument -> verbs.scrollPage(window.left, window.top)
            element == null -> return
            else -> boxes[element]?.let { verbs.scrollTo(book.targets.of(element), it.left, it.top) } ?: return
        }
        val action = Action(Kind.SCROLL, "scrolling", listOf(listOf(call)), element)
        script.add(action, Need.DOUBTFUL)
        script.mergeLast { earlier -> action.takeIf { earlier.action.isA(Kind.SCROLL, element) } }
    }

    private fun media(report: FromBrowser.Media) {
        val query = report.query
        val call = when {
            "prefers-color-scheme" in query ->
                verbs.setColorScheme(if (("dark" in query) == report.matches) ColorScheme.DARK else ColorScheme.LIGHT)

            "prefers-reduced-motion" in query -> verbs.setReducedMotion(("no-preference" in query) != report.matches)

            else -> viewport(window)
        }
        script.add(Action(Kind.OTHER, "the change of $query", listOf(listOf(call))), Need.DOUBTFUL)
    }

    private fun arrived(url: String) {
        val here = book.page.window().url()
        val link = script.last.element?.closest { it.`is`("a") }?.attribute("href")
        val fragment = url.substringAfter('#', "")
        // A test follows a link to a fragment by itself.
        if (url == here || (fragment.isNotEmpty() && link?.endsWith("#$fragment") == true)) return
        val path = HostedWindow.parse(url)?.run { url.substringAfter(rawAuthority.orEmpty()) } ?: url
        // The third way is for a component that went back itself, as it also does in a test.
        val moves = listOf(listOf(verbs.back()), listOf(verbs.forward()), emptyList())
        val action = when {
            url in visited -> Action(Kind.OTHER, "going to $path", moves)
            script.isBlank -> Action(Kind.START, "starting at $path", NOTHING_TO_DO).also { start.url = path }
            else -> Action(Kind.OTHER, "typing the address $path", emptyList())
        }
        script.add(action, Need.SURE)
    }

    private fun Measure.isSizeOf(other: Measure?) = width == other?.width && height == other.height

    private companion object {
        val UNAIMED_EVENTS = setOf("scroll", "resize")
    }
}
