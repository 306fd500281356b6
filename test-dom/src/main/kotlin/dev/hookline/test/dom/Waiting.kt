package dev.hookline.test.dom

import kotlinx.coroutines.future.await
import java.util.Optional
import java.util.concurrent.TimeUnit

/** As [Searchable.find], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun Searchable.awaitElement(finder: Finder): PageElement {
    val lookup = Lookup.of(this, finder)
    return lookup.session().awaitSuspending({ lookup.single() }) { lookup.explanation().none() }
}

/** As [Searchable.awaitGone], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun Searchable.awaitNoElement(finder: Finder) {
    val lookup = Lookup.of(this, finder)
    lookup.session().awaitSuspending({ lookup.absence() }) { lookup.explanation().remaining() }
}

private suspend fun <T : Any> Session.awaitSuspending(probe: () -> Optional<T>, failure: () -> String): T {
    val deadline = driver().beginWait()
    while (true) {
        val found = probe()
        if (found.isPresent) return found.get()
        val left = deadline - System.nanoTime()
        // Not withTimeout, which under runTest would follow virtual time and expire at once.
        val arrival = driver().arrival().thenApply { true }
        if (left <= 0 ||
            !arrival.completeOnTimeout(false, left, TimeUnit.NANOSECONDS).await()
        ) {
            throw timedOut(failure())
        }
        settle()
    }
}
