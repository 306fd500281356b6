package dev.hookline.kotlin

import dev.hookline.async.TimerHooks
import java.util.concurrent.ScheduledExecutorService
import java.util.concurrent.ScheduledFuture
import java.util.concurrent.TimeUnit.NANOSECONDS
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/** Runs [task] once, after [delay], as on the executor from `useScheduler()`. */
public fun ScheduledExecutorService.schedule(delay: Duration, task: () -> Unit): ScheduledFuture<*> =
    schedule(Runnable(task), delay.inWholeNanoseconds, NANOSECONDS)

/** Runs [task] after [initialDelay], and from then on once every [period]. */
public fun ScheduledExecutorService.scheduleAtFixedRate(
    period: Duration,
    initialDelay: Duration = period,
    task: () -> Unit,
): ScheduledFuture<*> =
    scheduleAtFixedRate(task, initialDelay.inWholeNanoseconds, period.inWholeNanoseconds, NANOSECONDS)

/** As [TimerHooks.useDebouncedValue], with Kotlin's duration. */
public fun <T> useDebouncedValue(value: T, wait: Duration): T =
    TimerHooks.useDebouncedValue(value, wait.toJavaDuration())

/** As [TimerHooks.useThrottledValue], with Kotlin's duration. */
public fun <T> useThrottledValue(value: T, period: Duration): T =
    TimerHooks.useThrottledValue(value, period.toJavaDuration())

/** As [TimerHooks.useTimeout], with Kotlin's duration. Null switches the timer off. */
public fun useTimeout(delay: Duration?, action: () -> Unit): Unit =
    TimerHooks.useTimeout(delay?.toJavaDuration(), action)

/** As [TimerHooks.useInterval], with Kotlin's duration. Null switches the timer off. */
public fun useInterval(period: Duration?, action: () -> Unit): Unit =
    TimerHooks.useInterval(period?.toJavaDuration(), action)
