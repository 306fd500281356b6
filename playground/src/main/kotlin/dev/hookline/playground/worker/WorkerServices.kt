package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.FromWorker
import java.util.concurrent.Executor

/** What all runs of a worker share. [wall] runs on real time, and [report] shows an error on the page. */
internal class WorkerServices(
    val wall: Scheduler,
    val console: Output,
    val controls: PropControls,
    val send: (FromWorker) -> Unit,
    val report: (Throwable) -> Unit,
    val testThread: Executor,
)
