package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedElement

/** How the visible elements of a page differ from [before] to [now]. The lists are in the page's order. */
internal class PageChange(
    val before: Map<HostedElement, Look>,
    val now: Map<HostedElement, Look>,
    private val body: HostedElement,
) {
    val stayed = now.keys.filter { it in before }
    val appeared = now.keys.filter { it !in before }

    /** The outermost of those that have appeared. */
    val arrivals = appeared.filter { now.getValue(it).parent in before }

    /** The outermost of those that were removed or hidden. */
    val departures = before.keys.filter { it !in now && before.getValue(it).parent in now }

    val reworded = stayed.filter { before.getValue(it).text != now.getValue(it).text }

    /** Those whose remaining children are in another order, or which have taken over another's child. */
    val rearranged = stayed.filter { parent ->
        val children = now.getValue(parent).children.filter { it in before }
        children != before.getValue(parent).children.filter { it in children }
    }

    /** The element and its visible ancestors, as the page is now. */
    fun upFrom(element: HostedElement) = generateSequence(element) { now[it]?.parent }

    /** The element and all that was visible in it. */
    fun formerSubtree(element: HostedElement): List<HostedElement> =
        listOf(element) + before.getValue(element).children.flatMap(::formerSubtree)

    /** The innermost element that holds all of these. */
    fun around(elements: List<HostedElement>) =
        upFrom(elements.first()).first { outer -> elements.all { outer in upFrom(it) } }

    fun isOnPage(element: HostedElement) = element.closest(body::equals) != null
}
