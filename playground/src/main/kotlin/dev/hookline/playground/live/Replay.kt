package dev.hookline.playground.live

import dev.hookline.html.EventType
import dev.hookline.test.dom.internal.page.FlatTree
import dev.hookline.test.dom.internal.page.Forms
import dev.hookline.test.dom.internal.page.LiveElement
import dev.hookline.test.dom.internal.page.Modifiers
import dev.hookline.test.dom.internal.page.Page
import dev.hookline.test.dom.internal.page.PageEvent
import dev.hookline.test.dom.internal.user.FormActions

/**
 * The events that a browser may report. Focus events follow from [FromBrowser.Focus], and custom
 * events never come from outside.
 */
internal val REPORTED_EVENTS: Set<String> = buildSet {
    addAll(listOf("click", "dblclick", "auxclick", "contextmenu", "keydown", "keypress", "keyup"))
    addAll(listOf("beforeinput", "input", "change", "compositionstart", "compositionend"))
    addAll(listOf("copy", "cut", "paste", "submit", "reset", "invalid", "toggle"))
    addAll(listOf("load", "error", "animationend", "transitionend", "scrollend"))
    for (device in listOf("mouse", "pointer")) {
        listOf("down", "up", "over", "out", "enter", "leave").mapTo(this) { device + it }
    }
}

/** What a disabled control never gets, though it may have been enabled when the user acted. */
private val ACTIONS = setOf("click", "dblclick", "input", "change")

/** How many cancelled reports are remembered. A default action follows its cause closely. */
private const val CANCELLED_KEPT = 64

/** Does to the page what the user did in the browser. */
internal class Replay(private val page: Page, private val mirror: Mirror) {
    private val cancelled = ArrayDeque<Long>()

    /**
     * Plays one report. One that follows from a prevented event, or whose target has gone, would not
     * have happened without the delay: it is left out, and the next patch undoes it.
     */
    fun play(report: FromBrowser) {
        when (report) {
            is FromBrowser.Event -> report.edits.forEach(mirror::shown)

            // The browser focuses more than the page does, such as boxes that scroll. That needs no mend.
            is FromBrowser.Focus ->
                mirror.shownFocus = mirror.element(report.target)?.takeIf(page.focus()::canTake)
        }
        page.events().asUser {
            if (report.cause in cancelled || !perform(report)) cancel(report)
        }
    }

    /** Leaves out an event that would do nothing, but may link a prevented one to what follows. */
    fun pass(report: FromBrowser.Event) {
        if (report.cause in cancelled || targetOf(report) == null) cancel(report)
    }

    /** Whether report [seq], a recent one, was prevented or left out. */
    fun isCancelled(seq: Long) = seq in cancelled

    /** Whether a mounted listener would hear the event. */
    fun isHeard(report: FromBrowser.Event) = mirror.element(report.target)?.isHeard(eventOf(report)) == true

    private fun cancel(report: FromBrowser) {
        cancelled += report.seq
        if (cancelled.size > CANCELLED_KEPT) cancelled.removeFirst()
    }

    private fun targetOf(report: FromBrowser.Event) = mirror.element(report.target)
        ?.takeUnless { report.type in ACTIONS && FlatTree.closest(it, Forms::isDisabled) != null }

    /** Tells whether what follows from the report should happen too. */
    private fun perform(report: FromBrowser): Boolean {
        if (report !is FromBrowser.Event) return true.also { page.focus().moveTo(mirror.shownFocus) }
        val target = targetOf(report) ?: return false

        val flags = report.edits.filterIsInstance<Edit.Flag>()
        val undo = setFlags(flags)
        report.edits.filterIsInstance<Edit.Value>().forEach(::setValue)
        val proceeds = dispatch(report, target)
        if (!proceeds) setFlags(undo)

        // The browser knows of no form for a field inside a form-associated component.
        val isEnterInField =
            report.type == "keypress" && report.key == "Enter" && target.`is`("input") && target.isField
        if (proceeds && isEnterInField && Forms.owner(target) == null) FormActions.submitImplicitly(target)
        if (report.edits.isEmpty()) return proceeds
        val edited = (undo.mapNotNull { mirror.element(it.id) } + target).distinct()
        page.events().atOnce { edited.filter { it.isControl }.forEach { it.control().edited() } }
        return proceeds
    }

    /** Gives the edits that undo these. */
    private fun setFlags(flags: List<Edit.Flag>): List<Edit.Flag> {
        val states = ControlStates()
        val differing = flags.filter { mirror.element(it.id)?.let(states::flagOf) == !it.on }
        for (flag in differing) mirror.element(flag.id)?.setFlag(flag.on)
        return differing.map { it.copy(on = !it.on) }
    }

    private fun setValue(edit: Edit.Value) {
        val control = mirror.element(edit.id)?.takeIf { it.isField }?.control() ?: return
        val value = if (control.isTextField) edit.rebasedOn(control.value()) else edit.value
        if (value != control.value()) control.edit(value, value.length)
    }

    private fun dispatch(report: FromBrowser.Event, target: LiveElement): Boolean {
        // The page fires a field's change itself, once, here or when the field loses the focus.
        if (report.type == "change" && target.isField) return true.also { target.control().commit() }
        if (report.type == "reset") return true.also { FormActions.reset(target) }
        if (report.type == "submit") return FormActions.submit(target, mirror.element(report.related))
        return target.fire(eventOf(report))
    }

    private fun eventOf(report: FromBrowser.Event): PageEvent<*> {
        var type = EventType.named<Void?>(report.type)
        if (report.bubbles) type = type.bubbles()
        if (report.composed) type = type.composed()
        if (report.cancelable) type = type.cancelable()
        val held = report.modifiers
        return PageEvent.of(type)
            .withKey(report.key)
            .withModifiers(Modifiers("Shift" in held, "Control" in held, "Alt" in held, "Meta" in held))
            .withRelated(mirror.element(report.related))
    }
}
