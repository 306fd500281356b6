package dev.hookline.test.internal

import io.kotest.assertions.AssertionErrorBuilder
import io.kotest.matchers.MatcherResult
import io.kotest.matchers.MatcherResultBuilder

/** A result whose failure has this [cause]. Where Kotest cannot keep one, the message shows its stack trace. */
internal fun resultOf(passed: Boolean, message: () -> String, negated: () -> String, cause: Throwable?): MatcherResult {
    if (passed || cause == null) return MatcherResult(passed, message, negated)
    return try {
        Caused.failure(message(), cause)
    } catch (_: LinkageError) {
        MatcherResult(false, { "${message()}\nCaused by: ${cause.stackTraceToString()}" }, negated)
    }
}

/** A class of its own, since Kotest 5.9 and 6.0 cannot link it. */
private object Caused {
    fun failure(message: String, cause: Throwable): MatcherResult = MatcherResultBuilder.create(false)
        .withError(AssertionErrorBuilder.create().withMessage(message).withCause(cause).build())
        .build()
}
