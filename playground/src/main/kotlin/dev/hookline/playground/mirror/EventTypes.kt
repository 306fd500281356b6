package dev.hookline.playground.mirror

private fun ofBothDevices(vararg actions: String) = actions.flatMap { listOf("mouse$it", "pointer$it") }.toSet()

internal val HOVER_EVENTS = ofBothDevices("over", "out", "enter", "leave")

/** A listener for one of these needs the browser to report them all. */
internal val DRAG_EVENTS = setOf("dragstart", "dragenter", "dragover", "dragleave", "drop", "dragend")

/** These come in streams, of which the browser sends only the latest event. */
internal val FLOOD_EVENTS = ofBothDevices("move") + setOf("wheel", "scroll", "drag", "dragover", "resize")

/** These are not even sent until something listens. */
internal val ON_DEMAND_EVENTS = FLOOD_EVENTS + DRAG_EVENTS + "select"

/**
 * The events that a browser may report on an element. Focus events follow from [FromBrowser.Focus], those of opening
 * and closing from [FromBrowser.Toggled], and custom events never come from outside.
 */
internal val REPORTED_EVENTS: Set<String> = buildSet {
    addAll(listOf("click", "dblclick", "auxclick", "contextmenu", "keydown", "keypress", "keyup"))
    addAll(listOf("beforeinput", "input", "change", "compositionstart", "compositionend"))
    addAll(listOf("copy", "cut", "paste", "submit", "reset", "invalid", "toggle", "cancel"))
    addAll(listOf("load", "error", "animationend", "transitionend", "scrollend", "pointercancel"))
    addAll(ofBothDevices("down", "up") + HOVER_EVENTS + ON_DEMAND_EVENTS - "resize")
}

internal val WINDOW_EVENTS = setOf("resize", "blur", "focus")

private val DOCUMENT_EVENTS = setOf("scroll", "scrollend")

internal val FromBrowser.Event.isOnWindowOrDocument get() = target == WINDOW_ID || target == DOCUMENT_ID

/** Whether a browser may report this type of event on this target. */
internal val FromBrowser.Event.isReportable
    get() = type in when (target) {
        WINDOW_ID -> WINDOW_EVENTS
        DOCUMENT_ID -> DOCUMENT_EVENTS
        else -> REPORTED_EVENTS
    }
