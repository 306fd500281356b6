package dev.hookline.test.internal

import kotlinx.coroutines.future.await
import java.util.concurrent.TimeUnit

/** As [Driver.await], but suspends: probes whenever work arrives, until the result is not null. */
public suspend fun <T : Any> Driver.awaitSuspending(failure: () -> String, probe: () -> T?): T {
    val deadline = beginWait()
    while (true) {
        settle()
        probe()?.let { return it }
        val left = deadline - System.nanoTime()
        // Not withTimeout, which under runTest would follow virtual time and expire at once.
        val arrived =
            left > 0 && arrival().thenApply { true }.completeOnTimeout(false, left, TimeUnit.NANOSECONDS).await()
        if (!arrived) throw timedOut(failure())
    }
}
