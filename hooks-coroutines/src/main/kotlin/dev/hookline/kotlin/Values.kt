package dev.hookline.kotlin

import dev.hookline.Dispatcher
import dev.hookline.ErrorBoundary
import dev.hookline.HookRoot
import dev.hookline.Ref
import dev.hookline.Snapshot
import dev.hookline.signal.Atom

/** What the ref holds. */
public var <T> Ref<T>.current: T
    get() = get()
    set(value) = set(value)

/** The value of the root's last committed render. See [HookRoot.current]. */
public val <T> HookRoot<T>.current: T
    get() = current()

/** A state's value in this render, or a signal's value now. */
public val <T> Snapshot<T>.value: T
    get() = get()

/** The atom's value now. */
public var <T> Atom<T>.value: T
    get() = get()
    set(value) = set(value)

/** What the boundary has caught, or null. */
public val ErrorBoundary.error: Throwable?
    get() = error()

/** This setter or dispatcher as a function. It stays equal from render to render, so it suits props and deps. */
public fun <T> Dispatcher<T>.asFunction(): (T) -> Unit = this::accept
