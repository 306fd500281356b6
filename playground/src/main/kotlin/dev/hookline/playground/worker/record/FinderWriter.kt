package dev.hookline.playground.worker.record

import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.ElementSearch.TextKind
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

private val FUNCTIONS = mapOf(
    TextKind.LABEL to "byLabel",
    TextKind.PLACEHOLDER to "byPlaceholder",
    TextKind.TEXT to "byText",
    TextKind.TEST_ID to "byTestId",
)

/** A finder as [source] code, with the search that the code makes. Finders with the same code are equal. */
internal class Finder(val source: String, val matches: () -> List<HostedElement>) {
    override fun equals(other: Any?) = other is Finder && source == other.source

    override fun hashCode() = source.hashCode()
}

/** Writes the code that finds an element, having tried it on [page] with test-dom's own search. */
internal class FinderWriter(private val page: HostedPage, private val dialect: Dialect) {
    private val search = page.search()

    /** An expression for [element] as the page is now: by a finder that matches it alone, or else by its place. */
    fun expression(element: HostedElement): String {
        var ambiguous: String? = null
        for (finder in candidates(element)) {
            val matches = finder.matches()
            if (element !in matches) continue
            val code = pick(finder.source, matches.indexOf(element), matches.size)
            if (matches.size == 1) return code
            if (ambiguous == null) ambiguous = code
        }
        return ambiguous ?: byTag(element)
    }

    fun by(kind: TextKind, element: HostedElement): Finder? {
        val text = search.textOf(kind, element) ?: return null
        return Finder("${FUNCTIONS.getValue(kind)}(${dialect.literal(text)})") { search.byText(kind, text) }
    }

    fun byName(element: HostedElement): Finder? {
        val role = element.specificRole ?: return null
        val name = element.name()
        if (name.isEmpty()) return null
        return Finder(dialect.byName("Role.${role.name}", name)) { search.byRole(role, name) }
    }

    /** The finders worth trying, the best first. */
    private fun candidates(element: HostedElement) = listOfNotNull(
        if (element.isLabelled) by(TextKind.LABEL, element) else null,
        byName(element),
        byRole(element),
        by(TextKind.PLACEHOLDER, element),
        by(TextKind.TEXT, element),
        by(TextKind.TEST_ID, element),
    )

    private fun byRole(element: HostedElement): Finder? {
        val role = element.specificRole ?: return null
        return Finder("byRole(Role.${role.name})") { search.byRole(role, null) }
    }

    private fun byTag(element: HostedElement): String {
        val tag = if (PLAIN_TAG.matches(element.tag())) element.tag() else "*"
        val matches = search.byCss(tag).toMutableList<HostedElement?>()
        // A test renders into a div of its own, which comes right after the body.
        if (tag == "div" || tag == "*") matches.add(matches.indexOf(page.body()) + 1, null)
        return pick("byCss(${dialect.literal(tag)})", matches.indexOf(element), matches.size)
    }

    private fun pick(finder: String, index: Int, count: Int) =
        if (count == 1) "screen.get($finder)" else "screen.getAll($finder)${dialect.index(index)}"
}

private val PLAIN_TAG = Regex("[a-z][a-z0-9-]*")

private val HostedElement.specificRole get() = role().takeIf { it != Role.GENERIC }

/** Whether a user knows this element by its label. A button is known by its own text. */
internal val HostedElement.isLabelled get() = controlKind().isControl && !`is`("button")
