package dev.hookline.playground.worker.testing

import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.Html.dd
import dev.hookline.html.Html.div
import dev.hookline.html.Html.dl
import dev.hookline.html.Html.dt
import dev.hookline.html.Html.section
import dev.hookline.playground.protocol.StepKind
import dev.hookline.playground.protocol.StepPicture
import dev.hookline.playground.protocol.TestStep
import dev.hookline.playground.protocol.TestSteps
import dev.hookline.playground.worker.code.Part
import dev.hookline.playground.worker.code.partsOf
import dev.hookline.test.internal.report.StepLog
import dev.hookline.test.internal.text.ValueText

/** In characters, for all the tests of a run. A page that is slow to read them must still have room. */
private const val ROOM = 4_000_000

/** Tests that pass leave this much of it to those that fail. */
private const val KEPT_FOR_FAILURES = 2_000_000

/** What a step takes besides its text. */
private const val STEP_OVERHEAD = 60

/** Collects the steps of one run's tests, which are in [testFile], and fits them into messages. */
internal class Steps(private val testFile: String, private val loader: ClassLoader) : AutoCloseable {
    private val log = StepLog.open(Reader())
    private var room = ROOM

    /** A test's steps, and what hides its passwords in other texts. */
    data class Ended(val steps: TestSteps, val mask: (String) -> String)

    fun endTest(hasFailed: Boolean, line: Int?): Ended {
        if (hasFailed) log.addFailure(line)
        val taken = log.take()
        return Ended(Packer(reserve = if (hasFailed) 0 else KEPT_FOR_FAILURES).pack(taken), taken.mask()::apply)
    }

    override fun close() = log.close()

    private inner class Reader : StepLog.Reader {
        override fun line() = Throwable().stackTrace.asList().lineIn(testFile, loader)

        override fun partsOf(value: Any?) = valuesIn(value)
    }

    private inner class Packer(private val reserve: Int) {
        private val pictures = LinkedHashMap<StepPicture, Int>()
        private val sheets = LinkedHashMap<String, Int>()

        fun pack(taken: StepLog.Taken): TestSteps {
            val steps = taken.steps()
            if (!take(steps.sumOf { it.description().length + STEP_OVERHEAD })) {
                return TestSteps(leftOut = steps.size + taken.leftOut())
            }
            // The latest steps come first, since they say most about how the test ended.
            val items = steps.asReversed().map {
                TestStep(StepKind.valueOf(it.kind().name), it.description(), it.line(), it.picture()?.let(::indexOf))
            }
            return TestSteps(items.asReversed(), pictures.keys.toList(), sheets.keys.toList(), taken.leftOut())
        }

        private fun indexOf(shown: StepLog.Picture): Int? {
            val picture = when (shown) {
                is StepLog.Value -> StepPicture(markupOf(shown))

                is StepLog.Page -> {
                    val indices = shown.sheets().map { sheets.add(it, it.length) ?: return null }
                    StepPicture(shown.html(), indices, shown.dark())
                }
            }
            return pictures.add(picture, picture.html.length)
        }

        /** The index of [item], or null if it is new and there is no room for it. */
        private fun <T> MutableMap<T, Int>.add(item: T, length: Int): Int? {
            if (item !in this && take(length)) put(item, size)
            return get(item)
        }

        private fun take(length: Int): Boolean {
            if (length > room - reserve) return false
            room -= length
            return true
        }
    }
}

private fun valuesIn(value: Any?) = partsOf(value).filterIsInstance<Part.Value>()
    .associate { it.name to ValueText.show(it.value) }
    .ifEmpty { mapOf("value" to "(only actions)") }

/** The same list as the preview has for a bare hook. */
private fun markupOf(value: StepLog.Value): String {
    val rows = value.parts().map { (name, text) -> div(dt(name), dd(text)) }
    return renderToString(section(dl(*rows.toTypedArray())).attr("class", "hook-value"))
}
