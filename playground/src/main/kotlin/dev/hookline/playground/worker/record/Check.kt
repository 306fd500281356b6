package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.ElementSearch.Spelled

/** Something that a test can read. */
internal sealed interface Probe {
    /** Names it in a sentence. */
    val title: String

    fun read(stage: Stage): Any?

    /** The statements that assert [expected], and that first wait for other threads if [waits]. */
    fun statements(expected: Any?, waits: Boolean, dialect: Dialect): List<String>

    /** What an expression on the screen gives, which may be about one [target]. */
    class OfScreen(
        override val title: String,
        val code: () -> String,
        val target: Target? = null,
        private val reader: (Stage) -> Any?,
    ) : Probe {
        override fun read(stage: Stage) = reader(stage)

        override fun statements(expected: Any?, waits: Boolean, dialect: Dialect) = listOf(
            when {
                waits -> dialect.statement("screen.await" + dialect.lambda(dialect.equality(code(), expected)))
                else -> dialect.assertion(code(), expected)
            },
        )
    }

    /** How many elements a [finder] matches. If they are missing, [instead] reads what stands in their place. */
    class Count(override val title: String, private val finder: Spelled, val instead: Probe? = null) : Probe {
        override fun read(stage: Stage) = stage.screen.getAll(finder.finder()).size

        override fun statements(expected: Any?, waits: Boolean, dialect: Dialect): List<String> {
            val source = finder.source()
            val one = "screen.${if (waits) "find" else "get"}($source)"
            return when (expected) {
                0 if waits -> listOf(dialect.statement("screen.awaitGone($source)"))

                0 -> listOf(dialect.assertion("screen.getAll($source).isEmpty()", true))

                1 -> listOf(dialect.assertion(one + dialect.property("isVisible"), true))

                else -> OfScreen(title, { dialect.size("screen.getAll($source)") }, reader = ::read)
                    .statements(expected, waits, dialect)
            }
        }
    }

    /**
     * A part of a bare hook's value. [code] reads it from the code for the whole value.
     *
     * @param isLoose whether the compiler may know no more of it than that it is an object
     */
    class OfHook(
        override val title: String,
        private val code: (String) -> String,
        private val isLoose: Boolean,
        private val reader: (Stage) -> Any?,
    ) : Probe {
        override fun read(stage: Stage) = reader(stage)

        override fun statements(expected: Any?, waits: Boolean, dialect: Dialect) = listOfNotNull(
            dialect.statement("hook.await" + dialect.lambda(dialect.equality(code("value"), expected), "value"))
                .takeIf { waits },
            dialect.assertion(code("hook" + dialect.property("current")), expected, isLoose),
        )
    }
}

/** An assertion: the preview showed [expected], which is a plain value, or else a [Probe.OfScreen] to compare with. */
internal class Check(val probe: Probe, val expected: Any?) {
    /** What came of a check in one rehearsal, with what was [seen]. */
    data class Result(val holds: Boolean, val seen: Any?)

    /** Why it is not asserted, if it is not. */
    var omission: String? = null

    fun run(stage: Stage, waits: Boolean): Result {
        fun holds() = probe.read(stage) == if (expected is Probe) expected.read(stage) else expected
        // Once the wait is over, the reading below tells how it went.
        if (waits) runCatching { stage.withSameFinders { stage.await(::holds) } }
        val holds = runCatching(::holds).getOrDefault(false)
        val witness = (probe as? Probe.Count)?.instead ?: probe
        return Result(holds, if (holds) expected else runCatching { witness.read(stage) }.getOrNull())
    }
}
