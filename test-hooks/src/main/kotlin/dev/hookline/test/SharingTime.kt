package dev.hookline.test

import dev.hookline.test.internal.SchedulerTime
import kotlinx.coroutines.test.TestCoroutineScheduler

/**
 * Puts new harnesses on the clock of [scheduler]. Either side can move it, all timers fire in one
 * order with renders and effects between them, and a call on a harness also runs the coroutines
 * that are due. `useClock` shows the starting instant plus the scheduler's `currentTime`.
 *
 * ```
 * runTest {
 *     setup().sharingTimeWith(testScheduler).renderHook { useSeconds() }.use { hook ->
 *         delay(1.seconds)
 *         hook.advance(2.seconds)
 *         assertEquals(3, hook.current)
 *     }
 * }
 * ```
 */
public fun Setup.sharingTimeWith(scheduler: TestCoroutineScheduler): Setup = on(SchedulerTime.of(scheduler))
