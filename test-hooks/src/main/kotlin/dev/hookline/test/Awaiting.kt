package dev.hookline.test

import dev.hookline.test.internal.Driver
import kotlinx.coroutines.future.await
import java.util.concurrent.TimeUnit

/** As [HookHarness.await], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun <T> HookHarness<T>.awaitValue(condition: (T) -> Boolean): T {
    driver().awaitSuspending({ whyNotPassed() }) { passes(condition) }
    return values.last()
}

/** Suspends until [condition] holds. It is checked again whenever the harness has had work. */
public suspend fun Harness.awaitUntil(condition: () -> Boolean) {
    driver().awaitSuspending({ "The condition is still false." }, condition)
}

/** Returns the error that the next call would otherwise throw. Fails if there is no such error. */
public inline fun <reified E : Throwable> Harness.expectError(): E = expectError(E::class.java)

private suspend fun Driver.awaitSuspending(failure: () -> String, condition: () -> Boolean) {
    val deadline = beginWait()
    settle()
    while (!condition()) {
        val left = deadline - System.nanoTime()
        // Not withTimeout, which under runTest would follow virtual time and expire at once.
        val arrived =
            left > 0 && arrival().thenApply { true }.completeOnTimeout(false, left, TimeUnit.NANOSECONDS).await()
        if (!arrived) throw timedOut(failure())
        settle()
    }
}
