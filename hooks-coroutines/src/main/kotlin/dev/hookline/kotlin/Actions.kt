package dev.hookline.kotlin

import dev.hookline.async.ActionState
import dev.hookline.async.Optimistic
import java.util.concurrent.CompletableFuture

/** What the last run that succeeded gave, or null if none has. */
public val <R> ActionState<*, R>.result: R?
    get() = result()

/** Why the last run failed, or null. */
public val ActionState<*, *>.error: Throwable?
    get() = error()

/** The real value, with the changes whose work is not over. */
public val <T> Optimistic<T>.value: T
    get() = get()

/**
 * Shows [change] while [work] runs, and gives its result.
 *
 * ```
 * likes.showWhile({ it + 1 }) { saved = api.like(post) }
 * ```
 */
public suspend fun <T, R> Optimistic<T>.showWhile(change: (T) -> T, work: suspend () -> R): R {
    val over = CompletableFuture<Unit>()
    showUntil(over, change)
    try {
        return work()
    } finally {
        over.complete(Unit)
    }
}
