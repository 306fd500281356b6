package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Subject

/** After so many rehearsals, a fault is named with no more attempts to repair it. */
private const val MOST_REHEARSALS = 80

/** How many steps before a fault are suspected of causing it. */
private const val MOST_SUSPECTS = 6

/** A test must pass several times in a row, so that the toss of a coin is noticed. A long one takes fewer turns. */
private val CLEAN_RUNS = 2..12
private const val STEPS_TO_REPEAT = 400

private const val LONGEST_REASON = 200

private const val VARIES = "it differs from run to run"

/**
 * Rehearses [steps] and changes them until they pass: it tries other finders and ways, recalls steps that seemed idle,
 * and leaves out what cannot be had, with the reason.
 */
internal class Repairs(
    private val start: Start,
    private val verbs: Verbs,
    private var steps: List<Step>,
    private val subject: () -> Subject,
) {
    /** A change to the test that may be taken back. */
    private class Attempt(val apply: () -> Unit, val undo: () -> Unit)

    private var rehearsals = 0

    /** The step from which the rest was left out, since it depends on a step that no test can repeat. */
    var cut: Step? = null
        private set

    /** Gives the steps that remain. */
    fun run(): List<Step> {
        for (step in steps.filter { it.action.ways.isEmpty() }) step.loss = NO_WAY
        val wanted = (if (steps.any { it.waits }) 0 else STEPS_TO_REPEAT / steps.size).coerceIn(CLEAN_RUNS)
        var cleanRuns = 0
        while (cleanRuns < wanted && steps.first().loss == null) {
            val rehearsal = rehearse()
            val fault = rehearsal.firstFault
            cleanRuns = if (fault == null && !rehearsal.hasChangedFinder) cleanRuns + 1 else 0
            if (fault != null) mend(fault, rehearsal)
        }
        return steps
    }

    private fun rehearse() = Rehearsal(start, verbs, steps, subject).also { rehearsals++ }

    private fun mend(fault: Step, rehearsal: Rehearsal) {
        if (rehearsals < MOST_REHEARSALS && (omitWhatVaries(rehearsal) || repair(fault, rehearsal))) return
        val error = rehearsal.stumble?.takeIf { it.first === fault }?.second
        when {
            steps.take(steps.indexOf(fault) + 1).any { it.isTaken && it.loss != null } -> {
                cut = fault
                steps = steps.takeWhile { it !== fault }
            }

            error != null -> fault.loss = Failure(error).message.lineSequence().first().take(LONGEST_REASON)

            else -> for (step in if (rehearsals < MOST_REHEARSALS) listOf(fault) else steps) {
                for (check in rehearsal.failures(step)) check.omission = differenceIn(check, rehearsal)
            }
        }
    }

    /** Compares more rehearsals with the [first], and tells whether any check came out in two ways. */
    private fun omitWhatVaries(first: Rehearsal): Boolean {
        if (first.results.values.all { it.holds }) return false
        val others = List(if (steps.any { it.waits }) 1 else 3) { rehearse() }
        val varying = first.results.filter { (check, result) ->
            check.omission == null && others.any { (it.results[check] ?: result) != result }
        }
        for (check in varying.keys) check.omission = VARIES
        return varying.isNotEmpty()
    }

    /** Keeps the first attempt that brings the [fault] nearer to passing, and breaks nothing before it. */
    private fun repair(fault: Step, rehearsal: Rehearsal): Boolean {
        fun Rehearsal.faults() = when {
            firstFault?.let(steps::indexOf) in 0..<steps.indexOf(fault) -> Int.MAX_VALUE
            stumble?.first === fault -> Int.MAX_VALUE - 1
            else -> failures(fault).size
        }
        for (attempt in attemptsAt(fault)) {
            if (rehearsals >= MOST_REHEARSALS) break
            attempt.apply()
            // It is tried twice, since once may be luck.
            if (rehearse().faults() < rehearsal.faults() && rehearse().faults() < rehearsal.faults()) return true
            attempt.undo()
        }
        return false
    }

    private fun attemptsAt(fault: Step): List<Attempt> {
        val upToFault = steps.take(steps.indexOf(fault) + 1).asReversed().filter { it.loss == null }
        val suspects = upToFault.filter { it.isTaken }.take(MOST_SUSPECTS)
        val reserve = upToFault.filter { !it.isTaken }
        val withLayout = upToFault.filter { it.layout.isNotEmpty() && !it.usesLayout }
        return otherWays(fault) +
            reserve.take(MOST_SUSPECTS).map { recalling(listOf(it)) } +
            withLayout.take(MOST_SUSPECTS).map(::usingLayout) +
            suspects.filter { it !== fault }.flatMap(::otherWays) +
            listOfNotNull(recalling(reserve).takeIf { reserve.size > 1 })
    }

    private fun otherWays(step: Step): List<Attempt> {
        val present = step.way
        return (present + 1..<step.action.ways.size).map { way -> Attempt({ step.way = way }, { step.way = present }) }
    }

    private fun recalling(reserve: List<Step>) =
        Attempt({ reserve.forEach { it.isRecalled = true } }, { reserve.forEach { it.isRecalled = false } })

    private fun usingLayout(step: Step): Attempt {
        val wasRecalled = step.isRecalled
        fun set(usesLayout: Boolean, isRecalled: Boolean) {
            step.usesLayout = usesLayout
            step.isRecalled = isRecalled
        }
        return Attempt({ set(usesLayout = true, isRecalled = true) }, { set(usesLayout = false, wasRecalled) })
    }

    private fun differenceIn(check: Check, rehearsal: Rehearsal): String {
        val seen = rehearsal.results.getValue(check).seen
        return when {
            seen is String -> "a test sees \"${seen.take(LONGEST_REASON)}\" there, which the preview did not"
            else -> "a test does not see there what the preview showed"
        }
    }
}
