package dev.hookline.playground.worker.testing

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.Fatal
import dev.hookline.playground.protocol.FromWorker
import java.util.concurrent.TimeUnit.SECONDS

private const val PATIENCE_SECONDS = 30L

/** Ends the whole worker if the test thread is stuck, since an endless loop cannot be interrupted. */
internal class Deadline(private val wall: Scheduler, private val send: (FromWorker) -> Unit) {
    private var timer: Scheduler.Timer? = null

    /** [subject] starts the reason, as in "The test took". */
    @Synchronized
    fun restart(subject: String) {
        cancel()
        val thread = Thread.currentThread()
        timer = wall.schedule({ send(Fatal(reason(subject, thread))) }, SECONDS.toNanos(PATIENCE_SECONDS))
    }

    @Synchronized
    fun cancel() {
        timer?.cancel()
    }

    private fun reason(subject: String, stuck: Thread): String {
        val place = stuck.stackTrace.asList().usersPlaces(stuck.contextClassLoader).firstOrNull()
        return "$subject more than $PATIENCE_SECONDS s. Is there an endless loop${place?.let { " at $it" }.orEmpty()}?"
    }
}
