package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint

private const val PROVISIONAL = "Recording. This test is not finished, and has not been run."

internal const val NO_WAY = "A test has no way to do that."

/**
 * The [source] of the test that takes [steps], with [notes] on all that it leaves out.
 *
 * @param cut the step at which the test had to end, if any
 */
internal class WrittenTest(
    entry: EntryPoint,
    private val recorder: Recorder,
    steps: List<Step>,
    isFinished: Boolean,
    cut: Step? = null,
) {
    /** One statement or comment, which may take several lines, and what it stands for. */
    class Passage(val text: String, val step: Step? = null, val check: Check? = null)

    private val dialect = recorder.dialect
    private val taken = steps.filter { it.isTaken && !it.isEmpty }

    val notes = ArrayList<String>()

    private val passages = buildList {
        if (!isFinished) add(Passage(dialect.comment(PROVISIONAL)))
        taken.forEach { addAll(passagesOf(it)) }
        if (cut != null) add(noted("The test ends before ${cut.action.title}, which needs a step that is missing."))
    }.dropLastWhile { it.text.isEmpty() }.flatMap { passage -> passage.text.split('\n').map { it to passage } }

    private val file = dialect.file(entry, recorder.start, "behaves as recorded", passages.map { it.first })

    val source get() = file.source

    /** What the [line] of the source stands for, counting from 1. */
    fun passageAt(line: Int) = passages.getOrNull(line - file.firstLineOfBody)?.second

    /** Such as `Step 3, the click on the button "Add"`. */
    fun nameOf(step: Step): String {
        val number = taken.filter { it.action.kind != Action.Kind.START }.indexOf(step) + 1
        val title = step.action.title
        return if (number == 0) title.replaceFirstChar(Char::uppercase) else "Step $number, $title"
    }

    private fun passagesOf(step: Step): List<Passage> {
        fun statements(calls: Collection<Call>) = calls.map { Passage(dialect.statement(it.code()), step) }
        val logs = statements(step.logs.map { it.opening })
        val loss = step.loss ?: NO_WAY.takeIf { step.action.ways.isEmpty() }
        if (loss != null) return logs + noted("${nameOf(step)}, could not be recorded. $loss") + Passage("")
        val early = step.earlyChecks.orEmpty().filter { it.omission == null }
        val wait = step.action.wait
        val calls = when {
            wait == null || early.isEmpty() -> statements(step.calls)

            else -> statements(listOf(recorder.verbs.advance(wait.nanos - EARLY_NANOS))) +
                early.flatMap { assertion(step, it, waits = false) }.distinctBy { it.text } +
                statements(listOf(recorder.verbs.advance(EARLY_NANOS)) + step.calls.drop(1))
        }
        // Two changes may come down to one assertion.
        val checks = step.checks.flatMap { assertion(step, it, step.waits) }.distinctBy { it.text }
        // A blank line sets each group of checks off from the next step.
        return logs + calls + checks + listOfNotNull(Passage("").takeIf { checks.isNotEmpty() })
    }

    private fun assertion(step: Step, check: Check, waits: Boolean): List<Passage> {
        val omission = check.omission
            ?: return check.probe.statements(check.expected, waits, dialect).map { Passage(it, step, check) }
        val what = "${check.probe.title} is not checked, since $omission."
        notes += "${nameOf(step)}: $what"
        return listOf(Passage(dialect.comment(what.replaceFirstChar(Char::uppercase))))
    }

    private fun noted(note: String): Passage {
        notes += note
        return Passage(dialect.comment(note))
    }
}
