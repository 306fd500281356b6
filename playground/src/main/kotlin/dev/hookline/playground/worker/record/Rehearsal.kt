package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.Subject

/** How long before a timer fires the page is checked. */
internal const val EARLY_NANOS = 1_000_000L

/** A few are enough to show that a timer has not fired. */
private const val MOST_EARLY_CHECKS = 3

/** Does once what the written test would do, with no compiler, and goes on past a check that fails. */
internal class Rehearsal(start: Start, private val verbs: Verbs, steps: List<Step>, subject: () -> Subject) {
    /** What came of each check that was reached. */
    val results = HashMap<Check, Check.Result>()

    /** The step that threw, which ended the rehearsal, and what it threw. */
    var stumble: Pair<Step, Throwable>? = null
        private set

    /** The first step that threw, or whose checks do not all hold. */
    var firstFault: Step? = null
        private set

    var hasChangedFinder = false
        private set

    init {
        var current = steps.first()
        try {
            val fresh = subject()
            val stage = Stage(fresh, start.open(fresh))
            try {
                for (step in steps) {
                    current = step
                    take(step, stage)
                    if (firstFault == null) keepFinders(stage)
                }
            } finally {
                // After a fault the page is not as it should be, so a finder that failed there gets another chance.
                stage.finderChanges.asReversed().forEach { undo -> undo() }
                // A cleanup that throws is no step's fault, and the compiled test will report it.
                runCatching(stage.harness::close)
            }
        } catch (error: Throwable) {
            stumble = current to error
            firstFault = firstFault ?: current
        }
    }

    /** The checks of [step] that are still in the test, and that failed. */
    fun failures(step: Step) =
        (step.earlyChecks.orEmpty() + step.checks).filter { it.omission == null && results[it]?.holds == false }

    private fun keepFinders(stage: Stage) {
        if (stage.finderChanges.isNotEmpty()) hasChangedFinder = true
        stage.finderChanges.clear()
    }

    private fun take(step: Step, stage: Stage) {
        if (step.isTaken) step.logs.forEach { it.opening.perform(stage) }
        if (!step.isTaken || step.loss != null) return
        val wait = step.action.wait?.takeIf { it.endsAtTimer && it.nanos > EARLY_NANOS }
        if (wait == null) {
            step.calls.forEach { it.perform(stage) }
        } else {
            verbs.advance(wait.nanos - EARLY_NANOS).perform(stage)
            stage.withSameFinders { checkEarly(step, stage) }
            verbs.advance(EARLY_NANOS).perform(stage)
            if (step.usesLayout) step.layout.values.forEach { it.perform(stage) }
        }
        var waits = step.waits
        for (check in step.checks.filter { it.omission == null }) {
            val result = check.run(stage, waits)
            results[check] = result
            // One timeout is enough to know that nothing more will come.
            if (!result.holds) waits = false
        }
        if (firstFault == null && failures(step).isNotEmpty()) firstFault = step
    }

    /** What the timer is about to change is read as it still is, once all before it goes well. */
    private fun checkEarly(step: Step, stage: Stage) {
        if (step.earlyChecks == null && firstFault == null) {
            val unchanged = step.checks.filter { it.expected !is Probe }.mapNotNull { asItIs(it, stage) }
            // A list takes many lines to say the same.
            val brief = unchanged.filter { it.expected !is List<*> }
            step.earlyChecks = brief.ifEmpty { unchanged }.take(MOST_EARLY_CHECKS)
        }
        for (check in step.earlyChecks.orEmpty()) results[check] = check.run(stage, waits = false)
    }

    /** A check that what the [later] one reads is still different, or that its element has yet to come. */
    private fun asItIs(later: Check, stage: Stage): Check? {
        val matches = (later.probe as? Probe.OfScreen)?.target?.matches
        if (matches?.read(stage) == 0) return Check(matches, 0)
        val present = runCatching { later.probe.read(stage) }.getOrElse { return null }
        return Check(later.probe, present).takeIf { present != later.expected && present.isWritable }
    }

    private val Any?.isWritable get() = isLiteral || (this is List<*> && all { it != null && it.isLiteral })
}
