package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.Measure
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.internal.host.HostedElement

/** The mouse with no button down: moving onto and off elements, and the wheel. */
internal class HoverGestures(private val book: Notebook, private val boxOf: (HostedElement) -> Measure?) {
    private val script = book.script
    private val verbs = book.verbs

    fun playing(event: FromBrowser.Event, target: HostedElement, related: HostedElement?) {
        when (event.type) {
            "pointerout" -> if (related == null || related.`is`("body")) leave(target) else enter(event, related)
            "pointerover" -> if (!target.`is`("body")) enter(event, target)
            "pointermove", "mousemove" -> move(event, target)
            "wheel" -> wheel(event, target)
        }
    }

    private fun enter(event: FromBrowser.Event, element: HostedElement) {
        if (!script.last.isA(Kind.HOVER, element)) script.add(hover(event, element), Need.DOUBTFUL)
    }

    /** Only the end of a move within one element is kept. */
    private fun move(event: FromBrowser.Event, element: HostedElement) {
        val last = script.last
        if (!last.isA(Kind.HOVER, element)) return enter(event, element)
        val exact = Aim(book, event, element, boxOf).approach() ?: return
        script.amend(last, Action(Kind.HOVER, last.title, listOf(last.ways.first(), exact), element), Need.DOUBTFUL)
    }

    private fun hover(event: FromBrowser.Event, element: HostedElement): Action {
        val aim = Aim(book, event, element, boxOf)
        val ways = listOf(aim.target, aim.exactTarget).distinct().map { listOf(verbs.hover(it)) }
        return Action(Kind.HOVER, "moving the mouse onto ${aim.target.title}", ways, element)
    }

    private fun leave(element: HostedElement) {
        if (element.`is`("body")) return
        val target = book.targets.of(element)
        val ways = listOf(listOf(verbs.unhover(target)), listOf(verbs.hover(book.targets.body)))
        script.add(Action(Kind.HOVER, "moving the mouse off ${target.title}", ways), Need.DOUBTFUL)
    }

    private fun wheel(event: FromBrowser.Event, element: HostedElement) {
        val mouse = event.mouse ?: return
        val target = book.targets.of(element)
        val ways = listOf(listOf(verbs.wheel(target, mouse.wheelX, mouse.wheelY)))
        script.add(Action(Kind.OTHER, "turning the wheel over ${target.title}", ways, element), Need.DOUBTFUL)
    }
}
