package dev.hookline.test.internal

import dev.hookline.internal.engine.Scheduler
import dev.hookline.test.internal.VirtualTime.Entry
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.TestCoroutineScheduler
import kotlinx.coroutines.yield
import java.lang.ref.WeakReference
import java.util.WeakHashMap
import java.util.concurrent.ConcurrentHashMap

private const val MILLISECOND = 1_000_000L
private const val LAST_MILLISECOND = VirtualTime.END / MILLISECOND

/** How far one turn of a wait looks ahead for a coroutine's timer, in milliseconds: a day. */
private const val HORIZON = 86_400_000L

/** Time that a test scheduler keeps. Each timer of a harness, and each batch of its tasks, is an event there. */
@OptIn(ExperimentalCoroutinesApi::class)
internal class SchedulerTime private constructor(private val scheduler: TestCoroutineScheduler) : SharedTime() {
    private val dispatcher = StandardTestDispatcher(scheduler, "Hookline")
    private val events = CoroutineScope(dispatcher + SupervisorJob())

    /** Timers that came due after the test had ended. They fire only if a harness moves time again. */
    private val heldBack = ConcurrentHashMap.newKeySet<Entry>()

    /** What `advance` was given beyond whole milliseconds. It counts towards the next call. */
    private var spareNanos = 0L

    private var budget: TimerBudget? = null
    private var runningUntilIdle = false
    private var lastCountedAt = -1L

    override fun now(): Long = minOf(scheduler.currentTime, LAST_MILLISECOND) * MILLISECOND

    override fun isKeptBy(scheduler: Any): Boolean = scheduler === this.scheduler

    override fun hasHiddenTimers(): Boolean = true

    override fun roundUp(due: Long): Long =
        if (due > VirtualTime.END) due else (due + MILLISECOND - 1) / MILLISECOND * MILLISECOND

    override fun runDue() {
        runTasks()
        scheduler.runCurrent()
    }

    override fun advanceTo(end: Long) {
        releaseHeldBack()
        val nanos = end - now() + spareNanos
        spareNanos = nanos % MILLISECOND
        scheduler.advanceTimeBy(nanos / MILLISECOND)
        scheduler.runCurrent()
    }

    override fun runNext(): Boolean {
        releaseHeldBack()
        val due = nextTimer()?.let { it.due() / MILLISECOND }
        return scheduler.runNextEvents(due ?: (scheduler.currentTime + HORIZON))
    }

    override fun runOthersUntilIdle() {
        runningUntilIdle = true
        try {
            scheduler.advanceUntilIdle()
        } finally {
            runningUntilIdle = false
            budget = null
        }
    }

    override fun tasksArrived() = dispatcher.dispatch(dispatcher) {
        runTasks()
        if (runningUntilIdle && lastCountedAt != now()) count("a coroutine on the test scheduler")
    }

    override fun arm(timer: Entry): Scheduler.Timer {
        if (timer.due() > VirtualTime.END) return Scheduler.Timer {}
        val millis = (timer.due() - now()) / MILLISECOND
        val event =
            events.launch(start = CoroutineStart.UNDISPATCHED) {
                if (millis > 0) delay(millis) else yield()
                onDue(timer)
            }
        return Scheduler.Timer { event.cancel() }
    }

    private fun onDue(timer: Entry) {
        val run = SchedulerRun.current()
        if (run == SchedulerRun.AFTER_TEST) {
            // A ticker in a harness that is still open would keep runTest from returning.
            heldBack += timer
            return
        }
        runTasks()
        fire(timer)
        if (run == SchedulerRun.UNTIL_IDLE) count(timer.task())
        if (run == SchedulerRun.BOUNDED || (nextTimer() == null && !runningUntilIdle)) budget = null
    }

    /** Ends a run until idle that a ticker would keep going. */
    private fun count(timer: Any) {
        lastCountedAt = now()
        val counted = budget ?: TimerBudget(timerCount())
        budget = counted
        if (!counted.allows(timer)) {
            budget = null
            // Outside a coroutine, the error goes to whoever is running the scheduler.
            dispatcher.dispatch(dispatcher) { throw AssertionError(counted.describe()) }
        }
    }

    private fun releaseHeldBack() {
        for (timer in heldBack) {
            heldBack -= timer
            arm(timer)
        }
    }

    companion object {
        // The values are weak too, since each refers to its key.
        private val known = WeakHashMap<TestCoroutineScheduler, WeakReference<SchedulerTime>>()

        /** The same for all harnesses on one scheduler. */
        fun of(scheduler: TestCoroutineScheduler): SharedTime = synchronized(known) {
            known[scheduler]?.get() ?: SchedulerTime(scheduler).also { known[scheduler] = WeakReference(it) }
        }
    }
}
