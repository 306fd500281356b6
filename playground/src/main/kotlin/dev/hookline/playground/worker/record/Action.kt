package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedElement

/** One statement of a test, as [code] to write and as something to [perform]. The two must do the same. */
internal class Call(val code: () -> String, val perform: (Stage) -> Unit)

/** The one way of an action that takes no call. */
internal val NOTHING_TO_DO = listOf(emptyList<Call>())

/**
 * Something that the user did.
 *
 * @param title names it in a sentence, as in `the click on the button "Add"`
 * @param ways how a test might repeat it, the best first. There are none if no test can.
 * @param text what is typed, or the keys that are pressed or held
 */
internal class Action(
    val kind: Kind,
    val title: String,
    val ways: List<List<Call>>,
    val element: HostedElement? = null,
    val target: Target? = null,
    val text: String = "",
    val wait: Wait? = null,
) {
    enum class Kind { START, CLICK, FOCUS, PRESS, TYPE, TYPE_WITH_CLICK, PICK, HOVER, SCROLL, WAIT, OTHER }

    fun isA(wanted: Kind, on: HostedElement?) = kind == wanted && element == on

    fun withWay(calls: List<Call>) = Action(kind, title, ways + listOf(calls), element, target, text, wait)
}

/** Time passes. Several waits may have become this one, of which the last took [lastNanos]. */
internal class Wait(val nanos: Long, val endsAtTimer: Boolean, val lastNanos: Long = nanos)
