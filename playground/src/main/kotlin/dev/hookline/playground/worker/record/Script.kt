package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedElement

/** Keeps the recorded test under the JVM's limit of 64 KB for a method. */
internal const val MOST_STEPS = 200

/** Something done in a test. [receiver] is the code for the thing that it is done to. */
internal class Action(
    val kind: Kind,
    val receiver: String,
    val element: HostedElement? = null,
    val argument: String = "",
    val calls: List<String>,
) {
    enum class Kind { CLICK, PRESS, TYPE, PICK, HOVER, ADVANCE, OTHER }

    fun isA(wanted: Kind, on: HostedElement?) = kind == wanted && element == on
}

/**
 * The steps of a recording, each followed by checks of what it changed. A step is added just before it is played.
 *
 * @param commits counts renders
 * @param arrivals counts work from other threads
 */
internal class Script(
    private val checkWriter: CheckWriter,
    private val dialect: Dialect,
    private val commits: () -> Long,
    private val arrivals: () -> Long,
) {
    private class Step(
        var action: Action?,
        val before: Facts,
        val commits: Long,
        val arrivals: Long,
        var isSure: Boolean,
    ) {
        var checks = emptyList<String>()
        var arrived = false
    }

    // The first step is the render, whose own result is checked only if it comes late.
    private val steps = mutableListOf(Step(null, checkWriter.facts(), commits(), arrivals(), true))

    val isFull get() = steps.size > MOST_STEPS

    val last get() = steps.last().action

    /** Adds a step. Unless it [isSure], it is kept only if it turns out to change something. */
    fun add(action: Action, isSure: Boolean) {
        val now = checkWriter.facts()
        if (isIdle(now)) steps.removeAt(steps.lastIndex)
        steps.last().conclude(now)
        steps += Step(action, now, commits(), arrivals(), isSure)
    }

    /** Replaces the last step's action, and keeps that step even if it changes nothing. */
    fun amend(action: Action) {
        steps.last().action = action
        steps.last().isSure = true
    }

    /** Makes one step of the last two, if [merge] gives one and nothing had to be waited for between them. */
    fun mergeLast(merge: (Action, Action) -> Action?) {
        val earlier = steps.getOrNull(steps.size - 2)?.takeUnless { it.arrived }?.action ?: return
        val later = last ?: return
        val merged = merge(earlier, later) ?: return
        steps.removeAt(steps.lastIndex)
        amend(merged)
    }

    fun lines(): List<String> {
        val now = checkWriter.facts()
        val kept = if (isIdle(now)) steps.dropLast(1) else steps
        kept.last().conclude(now)
        return kept.flatMap { step ->
            val calls = step.action?.run { calls.map { dialect.statement(receiver + it) } }.orEmpty()
            // A blank line sets each group of checks off from the next step.
            if (step.checks.isEmpty()) calls else calls + step.checks + ""
        }.dropLastWhile(String::isEmpty)
    }

    private fun isIdle(now: Facts) = steps.last().let { !it.isSure && it.commits == commits() && it.before == now }

    private fun Step.conclude(now: Facts) {
        arrived = arrivals != arrivals()
        checks = checkWriter.checks(before, now, arrived)
    }
}
