package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.HostedElement
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** How a dialog or a popover shows. */
@Serializable
internal enum class Layer(val hosted: HostedElement.Layer) {
    @SerialName("closed")
    CLOSED(HostedElement.Layer.CLOSED),

    @SerialName("open")
    OPEN(HostedElement.Layer.OPEN),

    @SerialName("modal")
    MODAL(HostedElement.Layer.MODAL),

    @SerialName("popover")
    POPOVER(HostedElement.Layer.POPOVER),
}

/** Compares the page's dialogs and popovers with what the browser shows. Either side may open and close them. */
internal class Layers {
    /** As last reported or sent, with the one that was toggled last at the end. */
    private val shown = LinkedHashMap<HostedElement, Layer>()

    fun track(element: HostedElement) {
        shown[element] = shown.remove(element) ?: if (element.isOpenDialog) Layer.OPEN else Layer.CLOSED
    }

    /** Has [element] open after the others, and so in front of them. */
    fun toggled(element: HostedElement) {
        shown.remove(element)?.let { shown[element] = it }
    }

    fun shown(element: HostedElement, layer: Layer) {
        shown.replace(element, layer)
    }

    /** What closes comes first, since opening a popover may close others. */
    fun takeChanges(idOf: (HostedElement) -> Int?): List<Change> {
        shown.keys.removeIf { idOf(it) == null }
        val changes = ArrayList<Change.Toggle>()
        for (entry in shown) {
            val layer = Layer.entries.first { it.hosted == entry.key.layer() }
            if (entry.setValue(layer) != layer) changes += Change.Toggle(checkNotNull(idOf(entry.key)), layer)
        }
        return changes.sortedBy { it.layer != Layer.CLOSED }
    }
}

private val HostedElement.isOpenDialog get() = `is`("dialog") && has("open")
