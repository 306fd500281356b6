package dev.hookline.coroutines

import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.channels.BufferOverflow
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.asStateFlow
import kotlinx.coroutines.flow.buffer
import kotlinx.coroutines.flow.channelFlow
import kotlinx.coroutines.isActive
import kotlinx.coroutines.launch
import java.time.Clock

private const val BACKLOG = 64

/**
 * The value of each committed render of [hook]. Each collector mounts a hook of its own, which runs
 * on that collector's dispatcher and in its time, virtual or not. The flow ends only by cancellation
 * or with an error that no boundary took, and in both cases after the hook's cleanups.
 *
 * The hook never waits for its collector: one that falls more than 64 values behind loses the oldest.
 * Add `conflate()` to get only the latest, or `buffer(Channel.UNLIMITED)` to lose none.
 *
 * @param clock what `useClock` returns
 */
public fun <T> hookFlow(clock: Clock = Clock.systemUTC(), hook: () -> T): Flow<T> =
    hookFlow(values = emptyArray(), clock = clock, hook = hook)

/** The same with context [values], as in `hookFlow(THEME provides "dark") { }`. The last for a context counts. */
public fun <T> hookFlow(vararg values: ContextValue, clock: Clock = Clock.systemUTC(), hook: () -> T): Flow<T> =
    channelFlow {
        val error = CoroutineRoot(coroutineContext, values.asList(), clock, hook).run { value -> trySend(value) }
        // Closing puts the error behind the values before it, but only a throw outlives the collector.
        if (error == null || isActive) close(error) else throw error
    }.buffer(BACKLOG, BufferOverflow.DROP_OLDEST)

/**
 * Runs [hook] on this scope's dispatcher and in its time, until the scope is cancelled. An error that
 * no boundary takes fails the scope, as that of any child does. The hook never waits for collectors.
 *
 * The first render alone runs in this call, so that the flow has a value; what it throws is thrown.
 *
 * @param clock what `useClock` returns
 * @throws IllegalStateException if the first render suspends
 */
public fun <T> CoroutineScope.launchHook(clock: Clock = Clock.systemUTC(), hook: () -> T): StateFlow<T> =
    launchHook(values = emptyArray(), clock = clock, hook = hook)

/** The same with context [values], as in `launchHook(THEME provides "dark") { }`. The last for a context counts. */
public fun <T> CoroutineScope.launchHook(
    vararg values: ContextValue,
    clock: Clock = Clock.systemUTC(),
    hook: () -> T,
): StateFlow<T> {
    val root = CoroutineRoot(coroutineContext, values.asList(), clock, hook)
    val state = runCatching { MutableStateFlow(root.renderFirst()) }
    launchRoot(root) { state.getOrNull()?.value = it }
    return state.getOrThrow().asStateFlow()
}

/** The same, holding [initial] until a render commits. The first runs on the dispatcher, and may suspend. */
public fun <T> CoroutineScope.launchHook(initial: T, clock: Clock = Clock.systemUTC(), hook: () -> T): StateFlow<T> =
    launchHook(initial, values = emptyArray(), clock = clock, hook = hook)

/** The same, with both an [initial] value and context [values]. */
public fun <T> CoroutineScope.launchHook(
    initial: T,
    vararg values: ContextValue,
    clock: Clock = Clock.systemUTC(),
    hook: () -> T,
): StateFlow<T> {
    val state = MutableStateFlow(initial)
    launchRoot(CoroutineRoot(coroutineContext, values.asList(), clock, hook)) { state.value = it }
    return state.asStateFlow()
}

/** Atomic, since the root has to be unmounted even if the scope is cancelled already. */
@OptIn(ExperimentalCoroutinesApi::class)
private fun <T> CoroutineScope.launchRoot(root: CoroutineRoot<T>, onValue: (T) -> Unit) {
    launch(start = CoroutineStart.ATOMIC) {
        when (val error = root.run(onValue)) {
            null -> Unit

            // Thrown as it is, a time-out would end the hook without a word.
            is CancellationException -> throw IllegalStateException("The hook failed: ${error.message}", error)

            else -> throw error
        }
    }
}
