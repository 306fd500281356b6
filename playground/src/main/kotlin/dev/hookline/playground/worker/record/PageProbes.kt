package dev.hookline.playground.worker.record

import dev.hookline.test.dom.PageElement
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.ElementSearch
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedWindow
import java.net.URI

private const val LONGEST_QUOTE = 40

/** Makes a [Check] that some one thing on the page is as it is now. */
internal class PageProbes(
    private val search: ElementSearch,
    private val targets: Targets,
    private val dialect: Dialect,
) {
    private val language = dialect.language

    /** All the text in the element. */
    fun textOf(element: HostedElement): Check {
        val probe = when {
            element.`is`("body") ->
                Probe.OfScreen("the page's text", { "screen" + dialect.property("text") }) { it.screen.text() }

            else -> property(targets.apartFromText(element), "text", "text", PageElement::text)
        }
        return Check(probe, search.text(element))
    }

    /** That the [text] shows as often as it does, which may be never. It is that of [element], if there is one. */
    fun countOf(text: String, element: HostedElement? = null): Check {
        val finder = search.byText(text, language)
        val probe = Probe.Count("the text \"${text.take(LONGEST_QUOTE)}\"", finder, element?.let(::textOf)?.probe)
        return Check(probe, finder.matches().get().size)
    }

    /** Null if the role says nothing. */
    fun countOf(role: Role, name: String = ""): Check? {
        val finder = search.byRole(role, name, language) ?: return null
        val title = if (name.isEmpty()) "the $role" else "the $role \"${name.take(LONGEST_QUOTE)}\""
        return Check(Probe.Count(title, finder), finder.matches().get().size)
    }

    /** That there are as many elements of this [selector] as there are, hidden or not. */
    fun countOfCss(selector: String): Check {
        val finder = search.byCss(selector, language)
        val all = "screen.getAll(${finder.source()})"
        val probe = Probe.OfScreen("the $selector elements", { dialect.size(all) }) {
            it.screen.getAll(finder.finder()).size
        }
        // A test's page has one <div> more.
        return Check(probe, finder.matches().get().size + if (selector == "div") 1 else 0)
    }

    /** The texts of all that have this role, in order. */
    fun textsOf(role: Role): Check {
        val finder = checkNotNull(search.byRole(role, "", language))
        val texts = finder.matches().get().map(search::text)
        val probe = Probe.OfScreen("the text of each $role", { dialect.texts("screen.getAll(${finder.source()})") }) {
            it.screen.getAll(finder.finder()).map(PageElement::text)
        }
        return if (texts.isEmpty()) checkNotNull(countOf(role)) else Check(probe, texts)
    }

    fun visibility(element: HostedElement, isVisible: Boolean) =
        Check(property(targets.of(element), "isVisible", "visibility", PageElement::isVisible), isVisible)

    fun focus(element: HostedElement, isFocused: Boolean) =
        Check(property(targets.of(element), "isFocused", "focus", PageElement::isFocused), isFocused)

    fun state(element: HostedElement, state: ControlState, value: Any): Check {
        val target = targets.of(element)
        val probe = when (state) {
            ControlState.VALUE -> property(target, "value", "value", PageElement::value)
            ControlState.CHECKED -> property(target, "isChecked", "check mark", PageElement::isChecked)
            ControlState.ENABLED -> property(target, "isEnabled", "state", PageElement::isEnabled)
            ControlState.SELECTION -> call(target, ".selectedValues()", "selection", PageElement::selectedValues)
        }
        return Check(probe, value)
    }

    /** If the attribute names a [referent] by its id, which may be generated, it is compared with that id. */
    fun attribute(element: HostedElement, name: String, referent: HostedElement? = null): Check {
        val target = if (name == "class") targets.apartFromClass(element) else targets.of(element)
        val expected = referent?.let { attribute(targets.of(it), "id") } ?: element.attribute(name)
        return Check(attribute(target, name), expected)
    }

    /** The path, or the whole address if it has more or [had] more. */
    fun address(url: String, had: String): Check? {
        val now = HostedWindow.parse(url) ?: return null
        val isPlain = (url + had).none { it in "?#" }
        val read = "screen" + dialect.property("url")
        val code = read + if (isPlain) dialect.getter("path") else ".toString()"
        fun partOf(address: URI) = if (isPlain) address.path else address.toString()
        return Check(Probe.OfScreen("the address", { code }) { partOf(it.screen.url()) }, partOf(now))
    }

    private fun attribute(target: Target, name: String) =
        call(target, ".attribute(${dialect.literal(name)})", "$name attribute") { it.attribute(name) }

    private fun property(target: Target, name: String, what: String, read: (PageElement) -> Any?) =
        call(target, dialect.property(name), what, read)

    private fun call(target: Target, code: String, what: String, read: (PageElement) -> Any?) =
        Probe.OfScreen("the $what of ${target.title}", { target.code + code }, target) { read(target.find(it)) }
}
