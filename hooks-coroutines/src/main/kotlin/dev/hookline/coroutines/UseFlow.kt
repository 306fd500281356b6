package dev.hookline.coroutines

import dev.hookline.Deps
import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useMemo
import dev.hookline.Hooks.useSyncExternalStore
import dev.hookline.internal.engine.HookCall
import dev.hookline.internal.engine.Scope
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.StateFlow

/**
 * The latest value of the flow that [flow] builds, or [initial] until it has emitted. When [deps]
 * change, the old flow is cancelled and its values no longer show. The flow never waits for a
 * render, so values that come together render once. What it throws goes to the nearest boundary.
 */
public fun <T> useFlow(deps: Deps, initial: T, flow: () -> Flow<T>): T =
    HookCall.of("useFlow", deps, initial, flow, ::followFlow)

/** The value of [flow], from the first render that is given it. */
public fun <T> useFlow(flow: StateFlow<T>): T = HookCall.of("useFlow", flow, ::followState)

private fun <T> followState(scope: Scope, flow: StateFlow<T>): T = followFlow(scope, deps(flow), flow.value) { flow }

private fun <T> followFlow(scope: Scope, deps: Deps, initial: T, flow: () -> Flow<T>): T {
    val slot = useCoroutines(scope)
    slot.follow(deps)
    val latest = useMemo(deps) { Latest(flow()) }
    return useSyncExternalStore(deps(latest), { changed -> slot.start { latest.follow(changed) } }) {
        latest.orElse(initial)
    }
}

/**
 * What a flow last emitted. Renders read this even for a `StateFlow`: if one read a value that the
 * collector then missed, nothing would report a change back to the value before it.
 */
private class Latest<T>(private val flow: Flow<T>) {
    private var emitted: Box<T>? = null

    fun orElse(initial: T): T {
        val box = emitted ?: return initial
        return box.value
    }

    suspend fun follow(changed: Runnable) = flow.collect {
        emitted = Box(it)
        changed.run()
    }
}
