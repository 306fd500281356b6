package dev.hookline.test.internal

import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.future.await
import java.util.concurrent.TimeUnit

/** As [Waits.await], but suspends: probes whenever work arrives, until the result is not null. */
public suspend fun <T : Any> Driver.awaitSuspending(failure: () -> String, probe: () -> T?): T {
    val waits = waits()
    val deadline = waits.begin()
    val context = currentCoroutineContext()
    // runTest skips time while its body is suspended. Blocking is safe, since settling runs its coroutines.
    val onSharedScheduler = context.fold(false) { found, element -> found || sharedTime()?.isKeptBy(element) == true }
    while (true) {
        settle()
        probe()?.let { return it }
        context.ensureActive()
        val sleep = waits.longestSleep(deadline)
        if (sleep <= 0) throw waits.timedOut(failure())
        // Not withTimeout, which under runTest would follow virtual time and expire at once.
        val woken = waits.arrival().thenApply { true }.completeOnTimeout(false, sleep, TimeUnit.NANOSECONDS)
        if (onSharedScheduler) woken.get() else woken.await()
    }
}
