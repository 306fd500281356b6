package com.example

import dev.hookline.Hooks.deps
import dev.hookline.async.Promise
import dev.hookline.coroutines.*
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlin.time.Duration.Companion.seconds

/** One value from a server, shared by all who use it. It loads once, and tries again with back-off. */
class Query<T>(private val scope: CoroutineScope, private val fetch: suspend () -> T) {
    val value = MutableStateFlow<T?>(null)

    private val load by lazy { scope.async { runCatching { value.value = retrying() } } }

    suspend fun loaded() = load.await().getOrThrow()

    /** Shows [hoped] at once, and takes it back if [save] fails. */
    fun change(hoped: T, save: suspend () -> Unit) {
        val before = value.getAndUpdate { hoped }
        scope.launch { runCatching { save() }.onFailure { value.compareAndSet(hoped, before) } }
    }

    private suspend fun retrying(): T {
        for (pause in listOf(1.seconds, 2.seconds)) {
            runCatching { return fetch() }
            delay(pause)
        }
        return fetch()
    }
}

fun <T> useQuery(query: Query<T>): Promise<T?> {
    val value = useFlow(query.value)
    return usePromise(deps(query)) { query.loaded() }.map { value }
}
