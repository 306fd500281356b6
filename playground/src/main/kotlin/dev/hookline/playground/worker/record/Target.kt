package dev.hookline.playground.worker.record

import dev.hookline.test.dom.PageElement
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.ElementSearch
import dev.hookline.test.dom.internal.host.ElementSearch.Spelled
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.internal.code.Language

private val PLAIN_NAME = Regex("[a-zA-Z][\\w-]*")
private const val LONGEST_NAME = 40

/** A page seldom gains a second of these, as it does a second paragraph. */
private val READOUTS = setOf(Role.STATUS, Role.ALERT, Role.TIMER, Role.LOG, Role.TOOLTIP, Role.HEADING)

/** A person knows these by their text, and not by their role. */
internal val PROSE = setOf(Role.PARAGRAPH, Role.STRONG, Role.EMPHASIS, Role.CODE, Role.LISTITEM)

/** An element as a test gets it. Of the [routes] that led to it in the preview, it takes the first that works. */
internal class Target(val title: String, private val routes: List<Route>) {
    /** Leads to match number [index] of the [count] that [finder] has. */
    class Route(val finder: Spelled, val index: Int, val count: Int, private val language: Language) {
        val code
            get() = when (count) {
                1 -> "screen.get(${finder.source()})"
                else -> "screen.getAll(${finder.source()})${language.index(index)}"
            }

        fun follow(stage: Stage) = stage.screen.getAll(finder.finder()).takeIf { it.size == count }?.get(index)
    }

    private var chosen = 0

    val code get() = routes[chosen].code

    /** Counts what its finder matches. */
    val matches get() = Probe.Count(title, routes[chosen].finder)

    fun find(stage: Stage): PageElement {
        val first = chosen
        val last = if (stage.allowsOtherFinders) routes.lastIndex else first
        for (index in first..last) {
            val element = routes[index].follow(stage) ?: continue
            if (index != first) stage.finderChanges += { chosen = first }
            chosen = index
            return element
        }
        throw AssertionError("A test does not find $title there.")
    }
}

/** Makes [Target]s of the elements of a page, as it is now. */
internal class Targets(private val search: ElementSearch, private val language: Language) {
    val body = Target("the page", listOf(Target.Route(search.byCss("body", language), 0, 1, language)))

    fun of(element: HostedElement) = of(element) { true }

    /** Does not go by the element's text, which is what will be checked. */
    fun apartFromText(element: HostedElement): Target {
        val texts = setOf(search.ownText(element), search.text(element).trim()) - ""
        return of(element) { it.text() !in texts }
    }

    /** Does not go by the element's class, which is what will be checked. */
    fun apartFromClass(element: HostedElement): Target {
        val selector = element.classSelector
        return of(element) { it.text() != selector }
    }

    /** Whether the element is a readout and the only one of its role, which then finds it whatever its text. */
    fun isKnownByRole(element: HostedElement): Boolean {
        val role = element.role()?.takeIf { it in READOUTS } ?: return false
        return search.byRole(role, "", language)?.matches()?.get() == listOf(element)
    }

    /** For an element whose events are wanted. If it is not there yet, the body hears those that bubble. */
    fun asSource(element: HostedElement): Target {
        val ofBody = Target.Route(search.byCss("body", language), 0, 1, language)
        return Target(titleOf(element), routesTo(element) { true } + ofBody)
    }

    fun byTag(tag: String) = Target("<$tag>", listOf(Target.Route(search.byCss(tag, language), 0, 1, language)))

    private fun of(element: HostedElement, isFit: (Spelled) -> Boolean) =
        if (element.`is`("body")) body else Target(titleOf(element), routesTo(element, isFit))

    private fun routesTo(element: HostedElement, isFit: (Spelled) -> Boolean): List<Target.Route> {
        val finders = search.findersOf(element, language).filter(isFit)
        val isProse = element.role() in PROSE
        val (alone, shared) = finders.sortedBy { isProse && it.text().isEmpty() }.routesTo(element)
        val (named, unnamed) = shared.partition { it.finder.text().isNotEmpty() }
        val byClass = listOfNotNull(element.classSelector?.let { search.byCss(it, language) }).filter(isFit)
        val byTag = search.byCss(element.tagSelector ?: "body *", language)
        val (cssAlone, cssShared) = (byClass + byTag).routesTo(element)
        return alone + named + cssAlone + unnamed + cssShared
    }

    /** The routes of the finders that match only this element, and of those that match others too. */
    private fun List<Spelled>.routesTo(element: HostedElement) = mapNotNull { finder ->
        val matches = finder.matches().get()
        // A test's page has a <div> around what the preview has straight in its body.
        val container = if (finder.source() in CONTAINER_FINDERS) 1 else 0
        val index = matches.indexOf(element)
        if (index < 0) null else Target.Route(finder, index + container, matches.size + container, language)
    }.partition { it.count == 1 }

    private fun titleOf(element: HostedElement): String {
        val kind = element.role()?.takeIf { search.byRole(it, "", language) != null } ?: "<${element.tag()}>"
        val name = element.name().ifEmpty { search.ownText(element) }.take(LONGEST_NAME)
        return if (name.isEmpty()) "the $kind" else "the $kind \"$name\""
    }

    private companion object {
        val CONTAINER_FINDERS = setOf("byCss(\"div\")", "byCss(\"body *\")")
    }
}

/** The selector for its first class, unless that needs escaping. */
internal val HostedElement.classSelector
    get() = attribute("class")?.trim()?.substringBefore(' ')?.takeIf(PLAIN_NAME::matches)?.let { ".$it" }

internal val HostedElement.tagSelector get() = tag().takeIf(PLAIN_NAME::matches)
