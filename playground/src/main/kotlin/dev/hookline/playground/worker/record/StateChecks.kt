package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedElement

/** If a step changes the same thing on more elements than this, the first and last ones stand for the rest. */
private const val MOST_ALIKE = 12

/** The same for what new elements come with, of which a long list has a lot. */
private const val MOST_ALIKE_WHEN_NEW = 2

/** These hold ids, which may be generated. */
private val REFERENCES = setOf("for", "list", "form", "popovertarget", "commandfor") +
    listOf("activedescendant", "controls", "describedby", "details", "errormessage", "labelledby", "owns")
        .map { "aria-$it" }

/** A control's [ControlState]s say these better. */
private val CONTROL_ATTRIBUTES = setOf("value", "checked", "selected", "disabled")

/** What says something of a new element's state, unless it is empty or false. */
private val TELLING_WHEN_NEW = setOf("class", "style", "href", "src", "value") +
    listOf("busy", "checked", "current", "disabled", "expanded", "invalid", "pressed", "selected", "sort", "valuenow")
        .map { "aria-$it" }

/** Checks the attributes and the states of controls that a step has changed, or that new elements come with. */
internal class StateChecks(private val change: PageChange, private val probes: PageProbes) {
    /** One attribute or [ControlState] of an element. */
    private class Aspect(val element: HostedElement, val key: Any)

    fun all(): List<Check> {
        val ofOld = sample(change.stayed.flatMap(::changed), MOST_ALIKE)
        val ofNew = sample(change.appeared.flatMap(::telling), MOST_ALIKE_WHEN_NEW)
        return (ofOld + ofNew).mapNotNull(::check)
    }

    private fun changed(element: HostedElement): List<Aspect> {
        val before = aspectsOf(change.before.getValue(element))
        val now = aspectsOf(change.now.getValue(element))
        return (now.keys + before.keys).filter { before[it] != now[it] }.map { Aspect(element, it) }
    }

    /** The classes and styles inside a new element are only its design. */
    private fun telling(element: HostedElement) = aspectsOf(change.now.getValue(element)).filter { (key, value) ->
        when (key) {
            is ControlState -> value != key.usual
            "class", "style" -> element in change.arrivals && value != ""
            else -> key in TELLING_WHEN_NEW && value != "" && value != "false"
        }
    }.map { Aspect(element, it.key) }

    private fun aspectsOf(look: Look): Map<Any, Any> {
        val attributes = if (look.states.isEmpty()) look.attributes else look.attributes - CONTROL_ATTRIBUTES
        return look.states + (attributes - "id")
    }

    private fun sample(aspects: List<Aspect>, most: Int) = aspects.groupBy { it.key }.values.flatMap { alike ->
        if (alike.size <= most) alike else alike.take(most / 2) + alike.takeLast(most / 2)
    }

    private fun check(aspect: Aspect): Check? {
        val element = aspect.element
        val look = change.now.getValue(element)
        if (aspect.key is ControlState) return look.states[aspect.key]?.let { probes.state(element, aspect.key, it) }
        val name = aspect.key as String
        val value = look.attributes[name] ?: return probes.attribute(element, name)
        val referent = if (name in REFERENCES) change.now.keys.find { it.attribute("id") == value } else null
        val byName = look.role?.takeIf { name == "aria-label" }?.let { probes.countOf(it, element.name()) }
        return byName ?: probes.attribute(element, name, referent)
    }
}
