package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.Subject

/** How many assertions may still be taken out once the test has been compiled. */
private const val MOST_LATE_REPAIRS = 3

/** The test of a recording that has ended. Making one rehearses its steps, each time on a new [subject]. */
internal class FinishedTest(
    private val entry: EntryPoint,
    private val recorder: Recorder,
    recorded: List<Step>,
    subject: () -> Subject,
) {
    private val repairs = Repairs(recorder.start, recorder.verbs, recorded, subject)
    private val steps = repairs.run()
    private var written = write()
    private var lateRepairs = 0
    private var fault: String? = null

    val source get() = written.source

    val notes get() = listOfNotNull(recorder.script.limit) + written.notes.distinct() + listOfNotNull(fault)

    /** Takes out the assertion at which the compiled test failed. Otherwise it notes the step, and returns false. */
    fun repair(line: Int?, message: String): Boolean {
        val passage = line?.let(written::passageAt)
        val check = passage?.check
        if (check == null || ++lateRepairs > MOST_LATE_REPAIRS) {
            val step = passage?.step?.let(written::nameOf)
            val what = if (step == null) "It fails outside its steps." else "$step, could not be recorded."
            fault = "$what ${message.lineSequence().first()}"
            return false
        }
        check.omission = "it failed when the finished test was run"
        written = write()
        return true
    }

    private fun write() = WrittenTest(entry, recorder, steps, isFinished = true, repairs.cut)
}
