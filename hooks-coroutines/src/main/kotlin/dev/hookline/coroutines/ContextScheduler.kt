package dev.hookline.coroutines

import dev.hookline.internal.engine.Scheduler
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Job
import kotlinx.coroutines.cancel
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.yield
import java.time.Clock
import kotlin.coroutines.CoroutineContext
import kotlin.time.Duration.Companion.nanoseconds

/**
 * Runs a root's tasks in one coroutine, and its timers on the `delay` of [context].
 *
 * A coroutine dispatcher has no clock to read, and its time may be virtual. So [nanoTime] stands still
 * during a task, and in a timer's task it is the time at which that was due. The wall clock then
 * never leaks into the length of a delay or a period.
 */
internal class ContextScheduler(context: CoroutineContext, private val clock: Clock) : Scheduler {
    init {
        KotlinLibraries.require()
    }

    private val tasks = Channel<Task>(Channel.UNLIMITED)

    // Not a child of the context's job: a cancelled root still needs timers while it tidies up.
    private val timers = CoroutineScope(context + Job())

    // Read by other threads without a lock: a thread can only find itself here if it is the runner.
    private var runner: Thread? = null
    private var taskTime = 0L

    override fun execute(task: Runnable) {
        tasks.trySend(Task(task, due = null))
    }

    override fun schedule(task: Runnable, delayNanos: Long): Scheduler.Timer {
        val due = nanoTime() + delayNanos
        val timer =
            timers.launch(start = CoroutineStart.UNDISPATCHED) {
                delay(delayNanos.nanoseconds)
                tasks.trySend(Task(task, due))
            }
        return Scheduler.Timer { timer.cancel() }
    }

    override fun clock(): Clock = clock

    override fun nanoTime(): Long = if (runner === Thread.currentThread()) taskTime else System.nanoTime()

    /** Runs tasks until [finish], giving the dispatcher's other coroutines a turn after each. */
    suspend fun work() {
        try {
            for (task in tasks) {
                run(task)
                yield()
            }
        } finally {
            timers.cancel()
        }
    }

    /** Takes no more tasks. Those that are queued still run. */
    fun finish() {
        tasks.close()
    }

    private fun run(task: Task) {
        taskTime = task.due ?: System.nanoTime()
        runner = Thread.currentThread()
        try {
            task.action.run()
        } finally {
            runner = null
        }
    }

    private class Task(val action: Runnable, val due: Long?)
}
