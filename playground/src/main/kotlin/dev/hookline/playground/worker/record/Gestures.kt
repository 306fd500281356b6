package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

internal val MODIFIERS = listOf("Control", "Alt", "Meta", "Shift")

/** What it takes to write down a gesture on [page]. */
internal class Notebook(val page: HostedPage, val script: Script, val targets: Targets, val verbs: Verbs) {
    /** Whether a listener would hear one of these events from [element]. */
    fun isHeard(element: HostedElement, vararg types: String) = page.window().listenedTypes().any(types::contains) ||
        element.closest { it.listenedTypes().any(types::contains) } != null
}

/**
 * Tells from a browser's reports what the user did, in test-dom's verbs. A gesture becomes a step at its first event.
 * Later events refine the step: a press of the mouse becomes a drag, and a press of a key becomes a paste.
 */
internal class Gestures(private val book: Notebook, start: Start) {
    private val window = WindowGestures(book, start)
    private val hovers = HoverGestures(book, window::boxOf)
    private val buttons = ButtonGestures(book, window::boxOf)
    private val keys = KeyGestures(book)
    private val choices = ChoiceGestures(book)

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        window.playing(report, element)
        when (report) {
            is FromBrowser.Focus -> if (report.cause == null && !buttons.isDown) focus(element(report.target))
            is FromBrowser.Event -> event(report, element(report.target) ?: return, element)
            is FromBrowser.Toggled, is FromBrowser.OfWindow -> Unit
        }
    }

    private fun event(event: FromBrowser.Event, target: HostedElement, element: (Int?) -> HostedElement?) {
        if (event.type == "input" && choices.takes(event, target, element)) return buttons.forget()
        buttons.playing(event, target)
        if (!buttons.isDown) hovers.playing(event, target, element(event.related))
        keys.playing(event, target)
    }

    /** The focus has moved with no key or click in the preview, as when the user turns to the playground's buttons. */
    private fun focus(element: HostedElement?): Unit = with(book) {
        if (element == page.focused()) return
        if (element == null) {
            val calls = listOf(verbs.click(targets.body, held = ""))
            script.add(Action(Action.Kind.OTHER, "leaving the preview", listOf(calls)), Need.DOUBTFUL)
        } else {
            val target = targets.of(element)
            val ways = listOf(listOf(verbs.focus(target)))
            script.add(Action(Action.Kind.FOCUS, "focusing ${target.title}", ways, element, target), Need.SURE)
        }
    }
}
