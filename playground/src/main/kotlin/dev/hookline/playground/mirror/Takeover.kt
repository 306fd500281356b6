package dev.hookline.playground.mirror

import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.test.dom.internal.host.HostedPage

/** The [html] that a server rendered for a node, with what that render was given. */
internal data class Served(
    val html: String,
    val components: List<Component>,
    val idSeed: Long,
    val onMismatch: (String) -> Unit = {},
)

/**
 * A session's part in a page that anyone may open: it hydrates [served], and accepts only events that are listened for.
 * Only for the session's scheduler.
 */
internal class Takeover(
    private val served: Served,
    private val page: HostedPage,
    private val mirror: Mirror,
    private val player: ReportPlayer,
    private val send: (ToBrowser) -> Unit,
) {
    /** The first message. It waits until the listeners are mounted, or they would miss what was typed early. */
    private var greeting: ToBrowser.Adopt? = null

    /** Whether the browser has yet to hear from the session. */
    val isWaiting get() = greeting != null

    fun begin(node: Node, start: ToBrowser.Start) {
        page.load(served.html)
        greeting = ToBrowser.Adopt(start, mirror.takeChanges())
        page.hydrate(node, served.idSeed, served.onMismatch)
    }

    /** Greets the browser if hydration has just finished, and tells whether it did. */
    fun announce(): Boolean {
        val due = greeting
        if (due == null || page.isHydrating) return false
        greeting = null
        send(due)
        return true
    }

    /** Whether a mounted listener wants the report, or it tells of state that the page must share with the browser. */
    fun accepts(report: FromBrowser): Boolean {
        if (report !is FromBrowser.Event) return true
        val matters = report.edits.isNotEmpty() || hasDefaultAction(report) || player.isHeard(report)
        if (!matters) player.skip(report)
        return matters
    }

    private fun hasDefaultAction(report: FromBrowser.Event) = when (report.type) {
        "submit", "reset" -> mirror.element(report.target)?.`is`("form") == true

        "keypress" -> report.key == "Enter"

        "cancel" -> mirror.element(report.target)?.`is`("dialog") == true

        // Whether a drop counts, and what it carries, follows from the whole drag.
        in DRAG_EVENTS -> true

        else -> report.held
    }
}
