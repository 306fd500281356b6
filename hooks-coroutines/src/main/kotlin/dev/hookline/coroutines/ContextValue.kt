package dev.hookline.coroutines

import dev.hookline.Context

/** A context and the value that its readers get, for [hookFlow] and [launchHook]. Make one with [provides]. */
public class ContextValue internal constructor(internal val context: Context<*>, internal val value: Any?)

/** Pairs this context with a value, as in `hookFlow(THEME provides "dark") { useContext(THEME) }`. */
public infix fun <T> Context<T>.provides(value: T): ContextValue = ContextValue(this, value)
