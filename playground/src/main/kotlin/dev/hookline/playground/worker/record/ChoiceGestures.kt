package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.Edit
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement

/** Choices in a select or a picker. A test states the outcome, in place of the clicks and keys that led to it. */
internal class ChoiceGestures(private val book: Notebook) {
    private val script = book.script
    private val verbs = book.verbs

    /** Records an `input` event, and tells whether it was a choice. */
    fun takes(event: FromBrowser.Event, control: HostedElement, element: (Int?) -> HostedElement?): Boolean {
        when {
            control.`is`("select") -> chose(event, control, element)
            control.controlKind() == ControlKind.PICKER -> picked(event, control)
            control.attribute("type") == "file" -> outcome(control, Kind.OTHER) { null }
            else -> return false
        }
        return true
    }

    private fun chose(event: FromBrowser.Event, select: HostedElement, element: (Int?) -> HostedElement?) {
        val before = select.selectedOptions().toSet()
        val after = event.edits.filterIsInstance<Edit.Flag>().filter { it.on }.mapNotNull { element(it.id) }.toSet()
        val dropped = (before - after).map { it.value() }.toTypedArray()
        val added = (after - before).map { it.value() }.toTypedArray()
        outcome(select, Kind.OTHER) { target ->
            listOfNotNull(
                verbs.deselect(target, *dropped).takeIf { dropped.isNotEmpty() && select.has("multiple") },
                verbs.select(target, *added).takeIf { added.isNotEmpty() },
            )
        }
    }

    private fun picked(event: FromBrowser.Event, field: HostedElement) {
        val value = event.edits.filterIsInstance<Edit.Value>().firstOrNull()?.value ?: return
        val isSameDrag = script.last.isA(Kind.PICK, field)
        val calls = { target: Target -> listOf(verbs.pick(target, value)) }
        outcome(field, Kind.PICK, calls)
        if (isSameDrag) script.mergeLast { earlier -> choice(field, Kind.PICK, earlier.action.target, calls) }
    }

    private fun outcome(control: HostedElement, kind: Kind, calls: (Target) -> List<Call>?) {
        val last = script.last
        val isCause = last.kind in setOf(Kind.CLICK, Kind.PRESS) && last.element?.closest(control::equals) != null
        val action = choice(control, kind, last.target?.takeIf { isCause && last.element == control }, calls)
        if (isCause && !script.hasChanged) script.amend(last, action) else script.add(action, Need.SURE)
    }

    private fun choice(control: HostedElement, kind: Kind, known: Target?, calls: (Target) -> List<Call>?): Action {
        val target = known ?: book.targets.of(control)
        return Action(kind, "the choice in ${target.title}", listOfNotNull(calls(target)), control, target)
    }
}
