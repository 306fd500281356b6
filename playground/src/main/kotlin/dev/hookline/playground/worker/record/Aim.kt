package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.Measure
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.HostedElement

private val CLICKED_ROLES =
    setOf(Role.BUTTON, Role.LINK, Role.CHECKBOX, Role.RADIO, Role.SWITCH) +
        setOf(Role.TAB, Role.OPTION, Role.TREEITEM, Role.MENUITEM)

/** Where the mouse is. The [element] is what the user meant: the button, and not the icon that was [hit]. */
internal class Aim(
    private val book: Notebook,
    event: FromBrowser.Event,
    val hit: HostedElement,
    boxOf: (HostedElement) -> Measure?,
) {
    val element = hit.closest { it.isOperated } ?: hit
    val target = book.targets.of(element)
    val x = event.mouse?.x ?: 0.0
    val y = event.mouse?.y ?: 0.0

    /** What was hit, for listeners that tell the icon from the button. */
    val exactTarget = if (hit == element) target else book.targets.of(hit)

    private val box = boxOf(hit)

    /** The boxes of what was hit and of what listens around it, since code that reads the mouse's place needs those. */
    private val boxes = generateSequence(hit, ::listenerAround)
        .take(2)
        .mapNotNull { element -> boxOf(element)?.let { book.verbs.setBox(book.targets.of(element), it) } }
        .toList()

    val isOnControl get() = hit.closest { it.isOperated || it.`is`("label") } != null

    /** The calls that put a test's mouse on the very same spot; null if the browser has not told where things are. */
    fun approach(): List<Call>? = moveTo(x, y)?.let { boxes + it }

    /** Moves a test's mouse to a place in the viewport, still on this element. */
    fun moveTo(x: Double, y: Double) = box?.let { book.verbs.pointerMove(exactTarget, x - it.x, y - it.y) }
}

private val HostedElement.isOperated get() = controlKind().isControl || `is`("summary") || role() in CLICKED_ROLES

private fun listenerAround(inner: HostedElement) = inner.closest { it != inner && it.listenedTypes().isNotEmpty() }
