package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.ClockAction
import dev.hookline.playground.protocol.ClockState
import dev.hookline.playground.protocol.SetClock
import dev.hookline.playground.protocol.TimerItem
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.test.internal.VirtualTime
import java.time.Instant
import java.util.concurrent.TimeUnit.MILLISECONDS
import java.util.concurrent.TimeUnit.NANOSECONDS

private const val MOST_TIMERS_SHOWN = 50
private const val LONGEST_STEP_MILLIS = 365L * 24 * 60 * 60 * 1_000

/** The time of one run, as the page shows and controls it. If the run [records], it starts when a test's would. */
internal class RunClock(wall: Scheduler, records: Boolean) {
    val scheduler = PacedScheduler(wall, if (records) VirtualTime.DEFAULT_START else Instant.now(), jumps = records)

    val nowMillis get() = NANOSECONDS.toMillis(scheduler.nanoTime())

    /** Pauses, resumes or steps the clock. */
    fun control(message: SetClock) {
        when (message.action) {
            ClockAction.PAUSE -> scheduler.pause(true)
            ClockAction.RESUME -> scheduler.pause(false)
            ClockAction.STEP -> step(message.millis)
        }
    }

    fun state(): ClockState {
        val now = scheduler.nanoTime()
        val timers = scheduler.timers.take(MOST_TIMERS_SHOWN).map {
            TimerItem(NANOSECONDS.toMillis(scheduler.nanosUntil(it)), it.task().toString())
        }
        return ClockState(scheduler.isPaused, NANOSECONDS.toMillis(now), timers, scheduler.jumps)
    }

    private fun step(millis: Long?) {
        if (millis != null && millis !in 0..LONGEST_STEP_MILLIS) {
            throw Refusal("The clock steps forward by at most a year, not by $millis ms.")
        }
        scheduler.step(millis?.let(MILLISECONDS::toNanos))
    }
}
