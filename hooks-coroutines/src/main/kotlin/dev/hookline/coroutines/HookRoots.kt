package dev.hookline.coroutines

import dev.hookline.HookRoot
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.future.await

/** Suspends for [HookRoot.nextValue]. If the root ends first, it throws what ended it. */
public suspend fun <T> HookRoot<T>.awaitNextValue(): T = nextValue().await()

/** Suspends for [HookRoot.settled]. If the root ends first, it throws what ended it. */
public suspend fun <T> HookRoot<T>.awaitSettled(): T = settled().await()

/** Destroys the root, suspends until its cleanups and cancelled coroutines are over, and throws what they threw. */
public suspend fun HookRoot<*>.destroyAndJoin(reason: Throwable = CancellationException("The root was closed.")) {
    destroy(reason).await()
}
