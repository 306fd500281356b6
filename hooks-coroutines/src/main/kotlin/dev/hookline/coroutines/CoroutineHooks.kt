package dev.hookline.coroutines

import dev.hookline.Deps
import dev.hookline.Hooks.onCleanup
import dev.hookline.Hooks.useEffect
import dev.hookline.async.ActionHooks
import dev.hookline.async.ActionState
import dev.hookline.async.AsyncHooks.useFuture
import dev.hookline.async.AsyncHooks.useFutureValue
import dev.hookline.async.Loader
import dev.hookline.async.Promise
import dev.hookline.internal.engine.HookCall
import dev.hookline.internal.engine.Rejection
import dev.hookline.internal.engine.Scope
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.future.future

/**
 * A scope for launching coroutines from handlers, the same in every render and cancelled at unmount.
 * They run on the root's scheduler, so they never overlap a render and must not block. One that
 * fails leaves the others running, and its error goes to the nearest boundary.
 */
public fun useCoroutineScope(): CoroutineScope = HookCall.of("useCoroutineScope") { useCoroutines(it).coroutines }

/**
 * An effect that can suspend. It is cancelled when [deps] change and at unmount. What it throws, a
 * `withTimeout` that ran out included, goes to the nearest boundary.
 */
public fun useLaunchedEffect(deps: Deps, effect: suspend CoroutineScope.() -> Unit) {
    HookCall.of("useLaunchedEffect", deps, effect, ::launchOnChange)
}

/**
 * The state of [loader], which starts once for each change of [deps] and is cancelled when it is
 * superseded or unmounted. A `withTimeout` that ran out rejects; any other cancellation aborts.
 *
 * @param enabled while false, nothing loads and the promise is idle
 */
public fun <T> usePromise(deps: Deps, enabled: Boolean = true, loader: suspend CoroutineScope.() -> T): Promise<T> =
    HookCall.of("usePromise", deps, enabled, loader, ::loadPromise)

/** Like [usePromise], but suspends the render until there is a value, and throws a rejection into it. */
public fun <T> useAsync(deps: Deps, loader: suspend CoroutineScope.() -> T): T =
    HookCall.of("useAsync", deps, loader, ::loadValue)

/**
 * The state of [action]: pending, its result, or its error. Runs go one after the other. Like every coroutine of a
 * component they are cancelled at unmount, so start work that has to finish in a scope that lives longer.
 *
 * A run is over when [action] returns. If it calls something that gives a future, `await()` that future.
 */
public fun <I, R> useActionState(action: suspend CoroutineScope.(input: I) -> R): ActionState<I, R> =
    HookCall.of("useActionState", action, ::runAction)

private fun <I, R> runAction(scope: Scope, action: suspend CoroutineScope.(I) -> R): ActionState<I, R> {
    val coroutines = useCoroutines(scope).coroutines
    return ActionHooks.useActionState { input: I -> coroutines.future { action(input) } }
}

private fun launchOnChange(scope: Scope, deps: Deps, effect: suspend CoroutineScope.() -> Unit): Nothing? {
    val slot = useCoroutines(scope)
    slot.follow(deps)
    useEffect(deps) { onCleanup(slot.start(effect)) }
    return null
}

private fun <T> loadPromise(scope: Scope, deps: Deps, enabled: Boolean, loader: suspend CoroutineScope.() -> T) =
    useFuture(deps, enabled, useLoader(scope, loader))

private fun <T> loadValue(scope: Scope, deps: Deps, loader: suspend CoroutineScope.() -> T): T =
    useFutureValue(deps, useLoader(scope, loader))

private fun <T> useLoader(scope: Scope, loader: suspend CoroutineScope.() -> T): Loader<T> {
    val coroutines = useCoroutines(scope).coroutines
    return Loader { abort ->
        val work = coroutines.future(block = loader)
        abort.onAbort { work.cancel(false) }
        work.exceptionally { throw if (it is TimeoutCancellationException) Rejection(it) else it }
    }
}
