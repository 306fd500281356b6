package dev.hookline.playground.mirror

import dev.hookline.html.EventType
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage
import dev.hookline.test.dom.internal.host.ReportedEvent

/** How many cancelled reports are remembered. A default action follows its cause closely. */
private const val CANCELLED_KEPT = 64

/**
 * Plays a browser's reports on the page. Reports arrive late, so some describe what would not have happened with no
 * delay: the default action of an event that a listener has since prevented, or an event whose target has gone. Those
 * are left out, and the next patch undoes them in the browser.
 */
internal class ReportPlayer(hosted: HostedPage, private val mirror: Mirror, private val window: WindowMirror) {
    private val page = hosted.replay()
    private val cancelled = ArrayDeque<Long>()

    fun play(report: FromBrowser) {
        val proceeds = when (report) {
            is FromBrowser.Event -> playEvent(report)
            is FromBrowser.Focus -> playFocus(report)
            is FromBrowser.Toggled -> playToggle(report)
            is FromBrowser.OfWindow -> return window.play(report)
        }
        if (!proceeds) cancel(report)
    }

    /** Skips an event that nothing listens to. If it would have been left out, so is what follows from it. */
    fun skip(report: FromBrowser.Event) {
        if (targetOf(report) == null) cancel(report)
    }

    /** Whether report [seq], a recent one, was prevented or left out. */
    fun isCancelled(seq: Long) = seq in cancelled

    /** Whether a mounted listener would hear the event. */
    fun isHeard(report: FromBrowser.Event): Boolean {
        if (report.isOnWindowOrDocument) return window.hears(report.type)
        val target = mirror.element(report.target) ?: return false
        return page.isHeard(eventOf(report, target))
    }

    private fun playEvent(report: FromBrowser.Event): Boolean {
        if (report.isOnWindowOrDocument) {
            window.fire(report.target, typeOf(report))
            return true
        }
        report.edits.forEach(mirror::shown)
        val target = targetOf(report) ?: return false
        val proceeds = page.play(eventOf(report, target))
        if (report.type == "dragover") window.tookDrag(target, !proceeds)
        return proceeds
    }

    private fun playToggle(report: FromBrowser.Toggled): Boolean {
        val element = mirror.element(report.id) ?: return false
        mirror.layers.shown(element, report.layer)
        if (report.cause in cancelled) return false
        page.setLayer(element, report.layer.hosted, mirror.element(report.invoker))
        return true
    }

    private fun playFocus(report: FromBrowser.Focus): Boolean {
        // The browser also focuses what the page does not, such as a box that scrolls. Both then count as no focus.
        mirror.shownFocus = mirror.element(report.target)?.takeIf(page::canFocus)
        mirror.isShownFocusRefused = report.cause in cancelled
        if (mirror.isShownFocusRefused) return false
        page.focus(mirror.shownFocus)
        return true
    }

    private fun cancel(report: FromBrowser) {
        cancelled += report.seq
        if (cancelled.size > CANCELLED_KEPT) cancelled.removeFirst()
    }

    /** The event's target, or null if the event must be left out. */
    private fun targetOf(report: FromBrowser.Event): HostedElement? {
        if (report.cause in cancelled) return null
        val target = mirror.element(report.target) ?: return null
        return if (page.isBlocked(report.type, target)) null else target
    }

    private fun eventOf(report: FromBrowser.Event, target: HostedElement): ReportedEvent {
        val flags = LinkedHashMap<HostedElement, Boolean>()
        val values = LinkedHashMap<HostedElement, String>()
        for (edit in report.edits) {
            val element = mirror.element(edit.id) ?: continue
            when (edit) {
                is Edit.Flag -> flags[element] = edit.on
                is Edit.Value -> values[element] = edit.appliedTo(element)
            }
        }
        val related = mirror.element(report.related)
        return ReportedEvent(
            typeOf(report), target, related, report.key, report.modifiers, flags, values,
            report.measures.find { it.id == report.target }?.selection?.forPage(),
            report.mouse(), report.keyboard(), report.data, report.transfer.carried(),
        )
    }

    private fun typeOf(report: FromBrowser.Event): EventType<Void?> {
        var type = EventType.named<Void?>(report.type)
        if (report.bubbles) type = type.bubbles()
        if (report.composed) type = type.composed()
        if (report.cancelable) type = type.cancelable()
        return type
    }
}
