package dev.hookline.playground.live

import dev.hookline.test.dom.internal.page.InputType
import dev.hookline.test.dom.internal.page.LiveElement

/** Reads the state that a user can change, at one moment. controls.js does so in the browser. */
internal class ControlStates {
    private val selections = HashMap<LiveElement, Set<LiveElement>>()

    /** The change that shows [element]'s state, or null if it has none. */
    fun of(id: Int, element: LiveElement): Change? = if (element.isField) {
        Change.Value(id, element.control().value())
    } else {
        flagOf(element)?.let { Change.Flag(id, it) }
    }

    /** Whether [element] is checked, selected or open, or null if it can be none of these. */
    fun flagOf(element: LiveElement): Boolean? = when (element.tag()) {
        "input" -> if (element.inputType().isCheckable) element.isChecked else null

        "details" -> element.has("open")

        "option" ->
            element.ancestor("select")?.let { select ->
                element in selections.getOrPut(select) { select.control().selectedOptions().toSet() }
            }

        else -> null
    }
}

/** Whether the user can change this element's state, or could if it were of another input type. */
internal val LiveElement.hasState
    get() = tag() in setOf("input", "textarea", "option", "details")

/** Whether the user edits this element's value. */
internal val LiveElement.isField
    get() = `is`("textarea") || (`is`("input") && inputType().isEdited)

private val InputType.isEdited get() = !isCheckable && !isButton && this != InputType.HIDDEN && this != InputType.FILE

/** Whether the attribute is itself the user's to change, and so travels as a [Change.Flag]. */
internal fun LiveElement.isStateAttribute(name: String) = `is`("details") && name == "open"

/** Checks, selects or opens this element, or the opposite, with no event. */
internal fun LiveElement.setFlag(on: Boolean) {
    val select = if (`is`("option")) ancestor("select") else null
    when {
        `is`("details") -> page().setAttribute(this, "open", if (on) "" else null)

        select == null -> control().setChecked(on)

        select.has("multiple") -> select.control().run {
            choose(selectedOptions() - this@setFlag + listOfNotNull(this@setFlag.takeIf { on }))
        }

        on -> select.control().choose(listOf(this))
    }
}
