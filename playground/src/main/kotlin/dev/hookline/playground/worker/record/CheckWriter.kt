package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.Part
import dev.hookline.playground.worker.code.Subject
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.ElementSearch
import dev.hookline.test.dom.internal.host.HostedElement

/** More assertions than this after one step would bury it. */
private const val MOST_CHECKS = 6

/** What a test could observe at one moment. */
internal typealias Facts = Map<Any, Any?>

/** Observes what is being recorded, and writes assertions on it. */
internal interface CheckWriter {
    /** The test's name for its harness. */
    val variable: String

    fun facts(): Facts

    /** Statements that check how [now], the present, differs from [before]. They wait for it if it [arrived] from another thread. */
    fun checks(before: Facts, now: Facts, arrived: Boolean): List<String>
}

/** Observes the values that a bare hook returns. */
internal class HookCheckWriter(private val subject: Subject, private val dialect: Dialect) : CheckWriter {
    override val variable = "hook"

    /** The code for the hook's value. */
    val current = variable + dialect.property("current")

    fun path(part: Part) = part.path.joinToString("", transform = dialect::call)

    private data class Reading(val path: String, val asText: Boolean)

    override fun facts(): Facts = subject.parts.orEmpty().filterIsInstance<Part.Value>().mapNotNull { part ->
        when (val value = part.value) {
            null, is String, is Boolean, is Int, is Long -> Reading(path(part), false) to value
            else -> value.toString().takeUnless(IDENTITY::containsMatchIn)?.let { Reading(path(part), true) to it }
        }
    }.toMap()

    override fun checks(before: Facts, now: Facts, arrived: Boolean) =
        now.filter { (key, value) -> key !in before || before[key] != value }.flatMap { (key, value) ->
            val (path, asText) = key as Reading
            fun on(result: String) = if (asText) dialect.text(result + path) else result + path
            val wait = "hook.await" + dialect.lambda(dialect.equality(on("value"), value), "value")
            listOfNotNull(dialect.statement(wait).takeIf { arrived }, dialect.assertion(on(current), value))
        }

    private companion object {
        /** Matches Object's own toString, which differs from run to run. */
        val IDENTITY = Regex("""[\w;]@[0-9a-f]{5,8}\b""")
    }
}

/** Observes a page as its user would: which texts and names show, and the state of its controls. */
internal class PageCheckWriter(
    private val search: ElementSearch,
    private val finders: FinderWriter,
    private val dialect: Dialect,
) : CheckWriter {
    override val variable = "screen"

    private data class Reading(val element: HostedElement, val call: String)

    private data object WholeText

    override fun facts(): Facts = buildMap {
        fun count(finder: Finder?) = finder?.let { put(it, (get(it) as Int? ?: 0) + 1) }
        for (element in search.withText()) {
            count(finders.byText(element))
        }
        for (element in search.visible()) {
            if (element.has("aria-label") || element.has("alt")) count(finders.byName(element))
            for ((call, value) in stateOf(element)) put(Reading(element, call), value)
        }
        put(WholeText, search.pageText())
    }

    override fun checks(before: Facts, now: Facts, arrived: Boolean): List<String> {
        val changed = (now.keys + before.keys).filter { before[it] != now[it] }
        val (shown, gone) = changed.filterIsInstance<Finder>().partition { it in now }
        val states = changed.filterIsInstance<Reading>().filter { it in before && it in now }.take(MOST_CHECKS / 2)
        // When one text replaces another, a check for the new one is enough.
        val texts = (shown + gone.drop(shown.size)).take(MOST_CHECKS - states.size)
        val counts = texts.map { presence(it, it in before, arrived) }
        val expectations = counts.toMutableList<Pair<String, Any?>>()
        states.mapTo(expectations) { finders.expression(it.element) + it.call to now[it] }
        // If the same texts show but the whole differs, their order has changed.
        if (counts.isEmpty() &&
            WholeText in changed
        ) {
            expectations += "screen${dialect.property("text")}" to now[WholeText]
        }
        return expectations.map { (actual, expected) ->
            if (arrived && !actual.startsWith("screen.find")) {
                dialect.statement("screen.await" + dialect.lambda(dialect.equality(actual, expected)))
            } else {
                dialect.assertion(actual, expected)
            }
        }
    }

    private fun presence(finder: Finder, wasThere: Boolean, arrived: Boolean): Pair<String, Any> {
        val count = finder.count()
        val verb = if (arrived) "find" else "get"
        return when {
            count == 0 -> "screen.getAll(${finder.source}).isEmpty()" to true
            count == 1 && !wasThere -> "screen.$verb(${finder.source})${dialect.property("isVisible")}" to true
            else -> dialect.size("screen.getAll(${finder.source})") to count
        }
    }

    private fun stateOf(element: HostedElement): Map<String, Any?> = buildMap {
        when {
            element.controlKind() == ControlKind.CHECKABLE -> put(dialect.property("isChecked"), element.isChecked)

            element.has("multiple") && element.`is`("select") ->
                put(".selectedValues().toString()", element.selectedOptions().map { it.value() }.toString())

            element.isLabelled -> put(dialect.property("value"), element.value())
        }
        if (element.controlKind().isControl) put(dialect.property("isEnabled"), !element.isDisabled)
        for (name in STATE_ATTRIBUTES) element.attribute(name)?.let { put(".attribute(\"$name\")", it) }
    }

    private companion object {
        val STATE_ATTRIBUTES = listOf("checked", "pressed", "expanded", "selected", "invalid", "valuenow").map {
            "aria-$it"
        }
    }
}
