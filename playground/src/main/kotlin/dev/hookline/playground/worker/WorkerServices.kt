package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.FromWorker
import java.util.concurrent.Executor

/** What all runs of a worker share. [wall] runs on real time. */
internal class WorkerServices(
    val wall: Scheduler,
    val console: Output,
    val controls: PropControls,
    val send: (FromWorker) -> Unit,
    val errors: Errors,
    val testThread: Executor,
) {
    /** Shows an error of the latest code on the page. */
    fun report(error: Throwable) = errors.report(error)
}
