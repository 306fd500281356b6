package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedElement

/** What a test could observe at one moment: of a page and its events, or else of a bare hook. */
internal data class Facts(
    /** The body and all that is visible in it, in the page's order. */
    val looks: Map<HostedElement, Look> = emptyMap(),
    val focused: HostedElement? = null,
    val url: String = "",
    /** How many events each log has. */
    val emitted: Map<Emissions.Log, Int> = emptyMap(),
    /** By the name of the part. */
    val values: Map<String, Any?> = emptyMap(),
) {
    fun differsBeyondFocus(other: Facts) = copy(focused = other.focused) != other
}

/** Observes what is being recorded, and makes assertions of it. */
internal interface Observer {
    fun facts(): Facts

    /** The checks for all that [action] has changed from [before] to [now], which is the present. */
    fun checks(action: Action, before: Facts, now: Facts): List<Check>
}
