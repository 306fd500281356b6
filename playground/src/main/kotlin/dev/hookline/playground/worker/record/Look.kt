package dev.hookline.playground.worker.record

import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

/** A visible element at one moment. [parent] and [children] are the nearest that are visible too. */
internal data class Look(
    val parent: HostedElement?,
    val children: List<HostedElement>,
    val role: Role?,
    /** Its own text, without that of its children. */
    val text: String,
    val attributes: Map<String, String>,
    val states: Map<ControlState, Any>,
)

/** What a control holds apart from its attributes, with the value that needs no mention. */
internal enum class ControlState(val usual: Any) {
    VALUE(""),
    SELECTION(emptyList<String>()),
    CHECKED(false),
    ENABLED(true),
}

/** The looks of the body and of all that is visible in it, in the page's order. */
internal fun looksOf(page: HostedPage): Map<HostedElement, Look> {
    val search = page.search()
    val elements = (listOf(page.body()) + search.visible()).toSet()
    val parents = elements.associateWith { element -> element.closest { it != element && it in elements } }
    val children = elements.groupBy(parents::get)
    return elements.associateWith {
        Look(parents[it], children[it].orEmpty(), it.role(), search.ownText(it), it.attributes().toMap(), statesOf(it))
    }
}

private fun statesOf(element: HostedElement): Map<ControlState, Any> = buildMap {
    val kind = element.controlKind()
    when {
        kind == ControlKind.CHECKABLE -> put(ControlState.CHECKED, element.isChecked)

        element.`is`("select") && element.has("multiple") ->
            put(ControlState.SELECTION, element.selectedOptions().map { it.value() })

        kind.isField || element.`is`("select") -> put(ControlState.VALUE, element.value())
    }
    if (kind.isControl) put(ControlState.ENABLED, !element.isDisabled)
}
