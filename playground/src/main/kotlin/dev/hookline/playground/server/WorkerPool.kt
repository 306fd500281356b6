package dev.hookline.playground.server

import java.io.IOException
import java.nio.file.Path

/** Hands out worker JVMs up to the limit, and keeps one started ahead so that nobody waits for it. */
internal class WorkerPool(private var classPath: List<Path>, private val limits: ServerLimits) : AutoCloseable {
    private val inUse = mutableSetOf<WorkerProcess>()
    private var spare: WorkerProcess? = null
    private var closed = false

    /** Starts the spare if there is none. A failure is left for [take] to meet and report. */
    @Synchronized
    fun prepare() {
        if (spare == null) spare = runCatching(::start).getOrNull()
    }

    /** Gives later workers these [paths]. The spare is replaced, since it may have read the old ones. */
    @Synchronized
    fun useClassPath(paths: List<Path>) {
        classPath = paths
        spare?.kill()
        spare = null
        prepare()
    }

    /** @throws Refusal if there can be no further worker */
    @Synchronized
    fun take(): WorkerProcess {
        if (inUse.size >= limits.maxWorkers) {
            throw Refusal(
                "The limit of ${limits.maxWorkers} running tabs is reached. Close another tab, or choose Stop in it.",
            )
        }
        val worker = spare?.takeIf { it.isAlive } ?: start()
        spare = null
        inUse += worker
        return worker
    }

    /** Ends [worker]. None is used twice, since the user's code may have left anything behind in it. */
    @Synchronized
    fun discard(worker: WorkerProcess) {
        worker.kill()
        inUse -= worker
        prepare()
    }

    @Synchronized
    override fun close() {
        closed = true
        (inUse + listOfNotNull(spare)).forEach(WorkerProcess::kill)
    }

    private fun start(): WorkerProcess = try {
        if (closed) throw Refusal("The playground is shutting down.")
        WorkerProcess(classPath, limits.heapMegabytes)
    } catch (failure: IOException) {
        throw Refusal("Cannot start a JVM for the code: ${failure.message}")
    }
}
