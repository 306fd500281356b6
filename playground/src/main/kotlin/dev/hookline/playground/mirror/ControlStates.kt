package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.ControlFlags
import dev.hookline.test.dom.internal.host.HostedElement

/** The change that shows the state which a user can give this element, if any. controls.js reads it in the browser. */
internal fun HostedElement.state(id: Int, flags: ControlFlags): Change? =
    if (isField) Change.Value(id, value()) else flags.of(this)?.let { Change.Flag(id, it) }

/** Whether the user can change this element's state, or could if it were of another input type. */
internal val HostedElement.hasState
    get() = tag() in setOf("input", "textarea", "option", "details")

/** Whether the user edits this element's value. */
internal val HostedElement.isField get() = controlKind().isField

/** Whether the attribute is itself the user's to change, and so travels as a [Change.Flag] or a [Change.Toggle]. */
internal fun HostedElement.isStateAttribute(name: String) = name == "open" && (`is`("details") || `is`("dialog"))
