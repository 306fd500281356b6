package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.test.internal.VirtualTime
import java.time.Clock
import java.time.Instant
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.atomic.AtomicLong

/** Tasks, or timers, in a row before the worker's other messages get a turn. */
private const val TURN = 200

/** A turn of slow timers ends sooner. */
private const val TURN_NANOS = 20_000_000L

/**
 * The tests' virtual time, moved along by the [wall] clock unless it is paused. It must be made, paused and stepped
 * in the wall's tasks, which all run on one thread.
 *
 * @param jumps whether time stands still until a timer is due, so that a test can repeat it with a few steps
 */
internal class PacedScheduler(private val wall: Scheduler, start: Instant, jumps: Boolean) : Scheduler {
    @Volatile var jumps = jumps
        private set

    private val time = VirtualTime(start)
    private val home = Thread.currentThread()
    private val tasks = ConcurrentLinkedQueue<Runnable>()
    private val awoken = AtomicBoolean()
    private var alarm: Scheduler.Timer? = null
    private var awaited: VirtualTime.Entry? = null

    /** The real time at which virtual time last moved. */
    @Volatile private var since = wall.nanoTime()

    @Volatile var isPaused = false
        private set

    /** How many tasks other threads have handed in. */
    val arrivals = AtomicLong()

    /** How often a timer has been set or cancelled. */
    val timerChanges = AtomicLong()

    /** Hears of each step or jump before it is made. One that passes timers comes as a jump to each, and the rest. */
    var onJump: (nanos: Long, endsAtTimer: Boolean) -> Unit = { _, _ -> }

    /** Hears that work has run, which may have changed the time and the timers. */
    var onRun: () -> Unit = {}

    val timers: List<VirtualTime.Entry> get() = time.pending()

    override fun execute(task: Runnable) {
        if (Thread.currentThread() != home) arrivals.incrementAndGet()
        tasks += task
        wake()
    }

    override fun schedule(task: Runnable, delayNanos: Long): Scheduler.Timer {
        val timer = time.schedule(task, delayNanos + lag())
        timerChanges.incrementAndGet()
        wake()
        return Scheduler.Timer {
            timerChanges.incrementAndGet()
            timer.cancel()
        }
    }

    override fun clock(): Clock = time.clock()

    override fun nanoTime() = time.now() + lag()

    override fun namesTimers() = true

    fun pause(on: Boolean) {
        if (on == isPaused) return runDue()
        runDue()
        isPaused = on
        since = wall.nanoTime()
        runDue()
    }

    /** How long it will really take until [timer] fires, if the clock runs. */
    fun nanosUntil(timer: VirtualTime.Entry) = if (isPaused) timer.due() - time.now() else maxOf(0, waitFor(timer))

    /** From now on, time follows the wall's without a break. */
    fun stopJumping() {
        if (jumps) since = wall.nanoTime()
        jumps = false
    }

    /** Pauses, and moves on by [nanos], or to the next timer for null. */
    fun step(nanos: Long?) {
        pause(true)
        val target = if (nanos == null) timers.firstOrNull()?.due() else time.now() + nanos
        if (target == null) return
        jumpTo(target)
        runDue()
    }

    /** Runs the tasks that wait and the timers whose time has come. */
    fun runDue() {
        awoken.set(false)
        if (!isPaused && !jumps) {
            val target = time.now() + wall.nanoTime() - since
            since = wall.nanoTime()
            time.moveTo(minOf(target, timers.firstOrNull()?.due() ?: target))
            runUntil(target, TURN)
        } else {
            runUntil(time.now(), TURN)
            val next = awaited
            if (!isPaused && next != null && next == timers.firstOrNull() && waitFor(next) <= 0) jumpTo(next.due())
        }
        setAlarm()
        onRun()
    }

    private fun jumpTo(target: Long) {
        do {
            val due = timers.firstOrNull()?.due()?.takeIf { jumps && it <= target }
            val stop = maxOf(due ?: target, time.now())
            if (stop > time.now()) onJump(stop - time.now(), due != null)
            runUntil(stop, Int.MAX_VALUE)
        } while (stop < target)
    }

    /** Runs timers up to [target], but no more than [most]. If there are more, virtual time falls behind real time. */
    private fun runUntil(target: Long, most: Int) {
        val began = wall.nanoTime()
        for (count in 1..most) {
            runTasks()
            val timer = time.takeDue(target) ?: return time.moveTo(target)
            timer.run()
            if (most == TURN && wall.nanoTime() - began >= TURN_NANOS) break
        }
        wake()
    }

    private fun runTasks() {
        repeat(TURN) {
            val task = tasks.poll() ?: return
            task.run()
        }
        wake()
    }

    private fun setAlarm() {
        val next = timers.firstOrNull()
        if (jumps && next != awaited) since = wall.nanoTime()
        awaited = next
        alarm?.cancel()
        alarm = if (isPaused || next == null) null else wall.schedule(::runDue, waitFor(next).coerceAtLeast(0))
    }

    private fun waitFor(timer: VirtualTime.Entry) = timer.due() - time.now() - (wall.nanoTime() - since)

    /** Virtual time is brought up to date before a task runs, but another thread may look at any moment. */
    private fun lag() = if (Thread.currentThread() == home || isPaused || jumps) 0 else wall.nanoTime() - since

    private fun wake() {
        if (!awoken.getAndSet(true)) wall.execute(::runDue)
    }
}
