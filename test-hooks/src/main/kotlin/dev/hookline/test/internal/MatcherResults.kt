package dev.hookline.test.internal

import io.kotest.assertions.AssertionErrorBuilder
import io.kotest.matchers.MatcherResult
import io.kotest.matchers.MatcherResultWithError

/** Kotest 5.9 and 6.0 have no such result, and fail to link this call. */
private val canKeepCauses: Boolean = runCatching { Caused.result(true, { "" }, { "" }, Throwable()) }.isSuccess

/** A result whose failure has this [cause]. Where Kotest cannot keep one, the message shows its stack trace. */
internal fun resultOf(passed: Boolean, message: () -> String, negated: () -> String, cause: Throwable?): MatcherResult {
    if (cause == null) return MatcherResult(passed, message, negated)
    if (canKeepCauses) return Caused.result(passed, message, negated, cause)
    val trace = { "\nCaused by: ${cause.stackTraceToString()}" }
    return MatcherResult(passed, { message() + trace() }, { negated() + trace() })
}

/** The cause that [resultOf] has put in a result. */
internal fun causeOf(result: MatcherResult): Throwable? = if (canKeepCauses) Caused.causeOf(result) else null

/** A class of its own, which an older Kotest never has to link. */
private object Caused {
    fun result(passed: Boolean, message: () -> String, negated: () -> String, cause: Throwable): MatcherResult =
        MatcherResultWithError(
            passed,
            { AssertionErrorBuilder.create().withMessage(message()).withCause(cause).build() },
            { message() },
            { negated() },
        )

    fun causeOf(result: MatcherResult): Throwable? = (result as? MatcherResultWithError)?.error?.invoke()?.cause
}
