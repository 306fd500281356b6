package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.ElementSearch
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

/** A finder as [source] code. Finders with the same code are equal. */
internal class Finder(private val found: ElementSearch.Finder) {
    val source: String get() = found.source()

    /** How many elements it matches now. */
    fun count() = found.count().asInt

    override fun equals(other: Any?) = other is Finder && source == other.source

    override fun hashCode() = source.hashCode()
}

/** Has test-dom write the code that finds an element of [page], as it does for the explorer. */
internal class FinderWriter(page: HostedPage, dialect: Dialect) {
    private val search = page.search()
    private val language = dialect.language

    fun expression(element: HostedElement): String = search.expression(element, language)

    fun byText(element: HostedElement) = search.byText(element, language)?.let(::Finder)

    fun byName(element: HostedElement) = search.byName(element, language)?.let(::Finder)
}

/** Whether a user knows this element by its label. A button is known by its own text. */
internal val HostedElement.isLabelled get() = controlKind().isControl && !`is`("button")
