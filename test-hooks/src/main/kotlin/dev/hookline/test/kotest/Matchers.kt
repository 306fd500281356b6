package dev.hookline.test.kotest

import dev.hookline.async.Promise
import dev.hookline.test.HookHarness
import dev.hookline.test.internal.Expectation
import dev.hookline.test.internal.PortableMatcher
import dev.hookline.test.internal.resultOf
import io.kotest.matchers.Matcher
import io.kotest.matchers.should
import kotlin.reflect.KClass

/** Matches a promise whose loading is switched off. */
public fun beIdle(): Matcher<Promise<*>> = matcher(Expectation::idle)

/** Matches a promise whose load is under way. */
public fun bePending(): Matcher<Promise<*>> = matcher(Expectation::pending)

/** Matches a promise that has a value. */
public fun beFulfilled(): Matcher<Promise<*>> = matcher(Expectation::fulfilled)

/** Matches a promise that has this [value]. */
public fun beFulfilledWith(value: Any?): Matcher<Promise<*>> = matcher { Expectation.fulfilledWith(it, value) }

/** Matches a promise that failed with an error of this [type]. */
public fun beRejectedWith(type: KClass<out Throwable>): Matcher<Promise<*>> =
    matcher { Expectation.rejectedWith(it, type.java) }

/** Matches a promise that was cancelled from outside. */
public fun beAborted(): Matcher<Promise<*>> = matcher(Expectation::aborted)

/** Matches a hook whose committed renders gave exactly these [values], in this order. */
public fun haveHistory(vararg values: Any?): Matcher<HookHarness<*>> =
    matcher { Expectation.history(it.recorded(), values.asList()) }

/** Asserts that no committed render, however briefly it stood, gave a value that passes [condition]. */
public infix fun <T> HookHarness<T>.shouldNeverHaveRendered(condition: (T) -> Boolean) {
    this should matcher<HookHarness<T>> { Expectation.neverRendered(it.recorded(), condition) }
}

private fun <T> HookHarness<T>.recorded() = Expectation.History(history(), droppedFromHistory(), ::traceWithActions)

private fun <T> matcher(check: (T) -> Expectation): Matcher<T> = PortableMatcher(
    opposite = { value -> check(value).let { resultOf(!it.holds(), it::negatedMessage, it::message, it.cause()) } },
    check = { value -> check(value).let { resultOf(it.holds(), it::message, it::negatedMessage, it.cause()) } },
)
