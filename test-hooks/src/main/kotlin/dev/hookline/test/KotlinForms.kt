package dev.hookline.test

import kotlin.time.Duration
import kotlin.time.toJavaDuration
import kotlin.time.toKotlinDuration

/** The value of the last committed render. Fails, saying why, if there is none. */
public val <T> HookHarness<T>.current: T get() = current()

/** Moves virtual time. Timers fire in order, with renders and effects between them. */
public fun Harness.advance(duration: Duration): Unit = advance(duration.toJavaDuration())

/** How long a wait, or `close`, may take on the wall clock. The default is 3 seconds. */
public fun Setup.timeout(timeout: Duration): Setup = timeout(timeout.toJavaDuration())

/** How far virtual time has to move for this timer to fire: [PendingTimer.dueIn] as a Kotlin duration. */
public val PendingTimer.remaining: Duration get() = dueIn().toKotlinDuration()
