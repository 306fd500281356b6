package dev.hookline.test.internal

import io.kotest.matchers.Matcher
import io.kotest.matchers.MatcherResult

/**
 * A matcher that works on Kotest 5.9 and 6. It has every method of both versions' interfaces, since
 * in 5.9 none is a default method, and `Matcher { }` would be compiled for 6 alone.
 */
public class PortableMatcher<T>(
    /** The check for [invert], if a result of [check] cannot be turned round. */
    private val opposite: ((T) -> MatcherResult)? = null,
    private val check: (T) -> MatcherResult,
) : Matcher<T> {
    override fun test(value: T): MatcherResult = check(value)

    override fun invert(): Matcher<T> = PortableMatcher(check, opposite ?: ::turnRound)

    private fun turnRound(value: T): MatcherResult {
        val result = check(value)
        return MatcherResult(!result.passed(), result::negatedFailureMessage, result::failureMessage)
    }

    override fun invertIf(invert: Boolean): Matcher<T> = if (invert) invert() else this

    override fun <U> contramap(f: (U) -> T): Matcher<U> = PortableMatcher({ invert().test(f(it)) }) { check(f(it)) }

    /** Implements a method of Kotest 5.9. */
    public fun <U> compose(f: (U) -> T): Matcher<U> = contramap(f)

    /** Implements a method of Kotest 5.9. */
    public fun <U> invertIf(matcher: Matcher<U>, invert: Boolean): Matcher<U> =
        if (invert) matcher.invert() else matcher
}
