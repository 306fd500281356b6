package dev.hookline.kotlin

import dev.hookline.async.Promise

/** The value if the promise is fulfilled, or else null. */
public val <T> Promise<T>.valueOrNull: T?
    get() = (this as? Promise.Fulfilled<T>)?.value()

/** The error if the promise is rejected, the reason if it is aborted, or else null. */
public val Promise<*>.errorOrNull: Throwable?
    get() = (this as? Promise.Rejected<*>)?.error() ?: (this as? Promise.Aborted<*>)?.reason()

/** While the promise is pending, the last value that a render showed, if there was one. Otherwise null. */
public val <T> Promise<T>.previousOrNull: T?
    get() = (this as? Promise.Pending<T>)?.previous()?.orElse(null)

/** As [Promise.fold], whose arguments Kotlin cannot name because it is written in Java. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER")
public fun <T, R> Promise<T>.fold(onWaiting: () -> R, onValue: (T) -> R, onError: (Throwable) -> R): R = when (this) {
    is Promise.Fulfilled -> onValue(value())
    is Promise.Rejected -> onError(error())
    is Promise.Aborted -> onError(reason())
    is Promise.Pending, is Promise.Idle -> onWaiting()
}
