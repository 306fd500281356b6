package dev.hookline.test

import dev.hookline.test.internal.awaitSuspending

/** As [HookHarness.await], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun <T> HookHarness<T>.awaitValue(condition: (T) -> Boolean): T {
    driver().awaitSuspending({ whyNotPassed() }) { if (passes(condition)) Unit else null }
    return values.last()
}

/** Suspends until [condition] holds. It is checked again whenever the harness has had work. */
public suspend fun Harness.awaitUntil(condition: () -> Boolean) {
    driver().awaitSuspending({ "The condition is still false." }) { if (condition()) Unit else null }
}

/** Returns the error that the next call would otherwise throw. Fails if there is no such error. */
public inline fun <reified E : Throwable> Harness.expectError(): E = expectError(E::class.java)
