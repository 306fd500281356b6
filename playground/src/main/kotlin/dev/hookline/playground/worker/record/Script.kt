package dev.hookline.playground.worker.record

internal const val MOST_STEPS = 200

/** Keeps the recorded test under the JVM's limit of 64 KB for a method. */
private const val MOST_STATEMENTS = 1_200

/** A restless mouse must not fill the script. */
private const val MOST_IN_RESERVE = 100

/**
 * The steps of a recording. A step is added just before it is played, when the page is still as a test would find it,
 * and that concludes the step before. The first step is the render, whose result is checked only if it comes late.
 */
internal class Script(private val observer: Observer, private val moment: () -> Moment) {
    private val steps =
        mutableListOf(Step(Action(Action.Kind.START, "the first render", NOTHING_TO_DO), Need.SURE, moment()))

    /** Says which limit has ended the script, once one has. It then takes nothing more. */
    var limit: String? = null
        private set

    val current: Step get() = steps.last()

    val last: Action get() = current.action

    /** Whether the user has yet to do anything that matters. */
    val isBlank get() = stepsSoFar().count { it.isTaken } == 1

    /** Whether the last step has changed more than the focus so far. */
    val hasChanged get() = observer.facts().differsBeyondFocus(current.before.facts)

    fun add(action: Action, need: Need) {
        if (limit != null) return
        val now = moment()
        if (isIdle(now)) steps.removeAt(steps.lastIndex)
        current.conclude(now)
        if (steps.count { it.isInReserve } > MOST_IN_RESERVE) steps.remove(steps.first { it.isInReserve })
        limit = limitReached()
        if (limit == null) steps += Step(action, need, now)
    }

    fun stepOf(action: Action) = steps.findLast { it.action === action }

    /** Replaces the action of a step that is still there. */
    fun amend(old: Action, new: Action, need: Need = Need.SURE) {
        if (limit != null) return
        val step = stepOf(old) ?: return
        step.action = new
        step.need = need
    }

    /** Takes an action back, since a later one stands for it. */
    fun cancel(action: Action) = amend(action, Action(Action.Kind.OTHER, action.title, NOTHING_TO_DO), Need.DOUBTFUL)

    /** Makes one step of the last two, if [merge] gives one and nothing had to be waited for between them. */
    fun mergeLast(merge: (earlier: Step) -> Action?) {
        if (limit != null) return
        val earlier = steps.getOrNull(steps.size - 2)?.takeUnless { it.waits } ?: return
        earlier.action = merge(earlier) ?: return
        val later = steps.removeAt(steps.lastIndex)
        earlier.need = minOf(earlier.need, later.need)
        earlier.logs += later.logs
        earlier.layout += later.layout
    }

    /** How many steps of this kind end the script. */
    fun runOf(kind: Action.Kind) = steps.takeLastWhile { it.action.kind == kind }.size

    /** The steps, with the checks of the last one as the page is now. */
    fun stepsSoFar(): List<Step> {
        if (limit != null) return steps.toList()
        val now = moment()
        val kept = if (isIdle(now)) steps.dropLast(1) else steps.toList()
        kept.last().conclude(now)
        return kept
    }

    /** The steps, if the page has gone during the last one. */
    fun stepsBeforeLoss(reason: String): List<Step> {
        if (limit == null) {
            current.need = Need.SURE
            current.loss = reason
        }
        return steps.toList()
    }

    private fun limitReached(): String? {
        val taken = steps.drop(1).filter { it.isTaken }
        return when {
            taken.size >= MOST_STEPS -> "The recording stopped by itself, since a test takes at most $MOST_STEPS steps."

            taken.sumOf { 1 + it.checks.sumOf(::weightOf) } >= MOST_STATEMENTS ->
                "The recording stopped by itself after ${taken.size} steps, since a method can be no longer."

            else -> null
        }
    }

    /** A few items of a list take as much code as a statement. */
    private fun weightOf(check: Check) = 1 + ((check.expected as? List<*>)?.size ?: 0) / 4

    private fun isIdle(now: Moment) = current.run {
        need == Need.DOUBTFUL && layout.isEmpty() && before.activity == now.activity && before.facts == now.facts
    }

    private fun Step.conclude(now: Moment) {
        hasChanged = now.facts.differsBeyondFocus(before.facts)
        wasActive = now.activity != before.activity
        waits = now.arrivals != before.arrivals
        checks = observer.checks(action, before.facts, now.facts)
    }
}
