package dev.hookline.test.internal

import com.sun.management.ThreadMXBean
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.test.TestCoroutineScheduler
import java.lang.management.ManagementFactory

/** A step is at most this part of the time that has passed without an event, or else 1 ms. */
private const val STEPS_PER_SILENCE = 10_000

private val threads = ManagementFactory.getThreadMXBean() as? ThreadMXBean

/**
 * Runs the next events, if any come by the time [limit], and leaves the clock at them.
 *
 * The scheduler tells neither when its next event is due nor whether it has run one. So this moves
 * in small steps, and stops after one in which the thread has allocated memory: an empty step never
 * does, and a coroutine that starts work or sets a timer always does. The steps end on multiples
 * of a power of ten, so that they land on a round time exactly.
 */
@OptIn(ExperimentalCoroutinesApi::class)
internal fun TestCoroutineScheduler.runNextEvents(limit: Long): Boolean {
    val start = currentTime
    val allocated = allocatedBytes()
    var step = 1L
    runCurrent()
    while (allocatedBytes() == allocated) {
        val now = currentTime
        if (now >= limit) return false
        if (now - start >= 10 * step * STEPS_PER_SILENCE) step *= 10
        advanceTimeBy(minOf(step - now % step, limit - now))
        runCurrent()
        // Where the JVM does not count, as on a virtual thread, any step may have run something.
        if (allocated < 0) break
    }
    return true
}

private fun allocatedBytes(): Long =
    if (threads?.isThreadAllocatedMemorySupported == true) threads.currentThreadAllocatedBytes else -1
