package dev.hookline.kotlin

import java.util.concurrent.ScheduledExecutorService
import java.util.concurrent.ScheduledFuture
import java.util.concurrent.TimeUnit.NANOSECONDS
import kotlin.time.Duration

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
