package dev.hookline.playground.worker.record

import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.a11y.Names
import dev.hookline.test.dom.internal.a11y.Roles
import dev.hookline.test.dom.internal.page.LiveElement
import dev.hookline.test.dom.internal.page.Page
import dev.hookline.test.dom.internal.query.CssQuery
import dev.hookline.test.dom.internal.query.Query
import dev.hookline.test.dom.internal.query.RoleQuery
import dev.hookline.test.dom.internal.query.Search
import dev.hookline.test.dom.internal.query.TextMatch
import dev.hookline.test.dom.internal.query.TextQuery
import dev.hookline.test.dom.internal.query.TextSource

private val ROLES = (Role.entries - Role.GENERIC).associateBy { it.toString() }

private val FUNCTIONS = mapOf(
    TextSource.LABEL to "byLabel",
    TextSource.PLACEHOLDER to "byPlaceholder",
    TextSource.TEXT to "byText",
    TextSource.TEST_ID to "byTestId",
)

/** A finder as [source] code, and the query that the code makes. */
internal class Finder(val source: String, val query: Query) {
    override fun equals(other: Any?) = other is Finder && source == other.source

    override fun hashCode() = source.hashCode()
}

/** Writes the code that finds an element, having tried it on [page] with test-dom's own search. */
internal class Finders(private val page: Page, private val dialect: Dialect) {
    fun matches(query: Query): List<LiveElement> = Search(query, query is CssQuery, page, null).matches()

    /** An expression for [element] as the page is now: by role or label if one is its alone, and at worst by place. */
    fun expression(element: LiveElement): String {
        val named = listOfNotNull(by(TextSource.LABEL, element).takeIf { element.isLabelled }, byName(element))
        val others = listOf(TextSource.PLACEHOLDER, TextSource.TEXT, TextSource.TEST_ID).mapNotNull { by(it, element) }
        val tag = element.tag().takeIf { PLAIN_TAG.matches(it) } ?: "*"
        val byTag = Finder("byCss(${dialect.literal(tag)})", CssQuery(tag))
        val found = (named + listOfNotNull(byRole(element)) + others).asSequence()
            .map { it to matches(it.query) }
            .filter { (_, all) -> element in all }
        val (finder, all) = found.find { (_, all) -> all.size == 1 } ?: found.firstOrNull()
            ?: (byTag to withContainer(byTag.query, tag))
        return if (all.size == 1) {
            "screen.get(${finder.source})"
        } else {
            "screen.getAll(${finder.source})${dialect.index(all.indexOf(element))}"
        }
    }

    fun by(source: TextSource, element: LiveElement): Finder? {
        val text = source.textsOf(element).map(TextMatch::normalise).find(String::isNotEmpty) ?: return null
        return Finder("${FUNCTIONS.getValue(source)}(${dialect.literal(text)})", TextQuery(source, TextMatch.of(text)))
    }

    fun byName(element: LiveElement): Finder? {
        val role = ROLES[Roles.of(element)] ?: return null
        val name = TextMatch.normalise(Names.exposed(element)).ifEmpty { return null }
        val query = RoleQuery(role.toString(), null, emptyList()).named(TextMatch.of(name))
        return Finder(dialect.byName("Role.${role.name}", name), query)
    }

    private fun byRole(element: LiveElement) = ROLES[Roles.of(element)]?.let {
        Finder("byRole(Role.${it.name})", RoleQuery(it.toString(), null, emptyList()))
    }

    /** A test renders into a div of its own, which comes right after the body. */
    private fun withContainer(query: Query, tag: String): List<LiveElement?> {
        val all = matches(query).toMutableList<LiveElement?>()
        if (tag == "div" || tag == "*") all.add(all.indexOf(page.body()) + 1, null)
        return all
    }
}

private val PLAIN_TAG = Regex("[a-z][a-z0-9-]*")

private val LiveElement.isLabelled get() = isControl && !`is`("button")
