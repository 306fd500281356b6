package dev.hookline.playground.server

import dev.hookline.playground.protocol.PipeReader
import dev.hookline.playground.protocol.PipeWriter
import java.io.File
import java.io.IOException
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread
import kotlin.io.path.Path

private const val WORKER_MAIN = "dev.hookline.playground.server.WarmWorkerKt"
private const val KEPT_ERROR_LENGTH = 2_000
private const val EXIT_WAIT_SECONDS = 5L

/** A JVM for the user's code, and the pipes to it. */
internal class WorkerProcess(classPath: List<Path>, private val heapMegabytes: Int) {
    private val process =
        ProcessBuilder(
            Path(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx${heapMegabytes}m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            // The JVM's own warnings must not be written to the message pipe.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Dfile.encoding=UTF-8",
            "-ea",
            "-cp",
            classPath.joinToString(File.pathSeparator),
            WORKER_MAIN,
        ).start()

    @Volatile private var lastErrors = ""
    private val errorReader = thread(isDaemon = true, name = "worker-stderr") { keepLastErrors() }

    val reader = PipeReader(process.inputStream)
    val writer = PipeWriter(process.outputStream)
    val isAlive: Boolean get() = process.isAlive

    /** Why the process ended by itself. Call it once [reader] has reached its end. */
    fun causeOfExit(): String {
        if (!process.waitFor(EXIT_WAIT_SECONDS, TimeUnit.SECONDS)) return "The program closed its standard output."
        errorReader.join(TimeUnit.SECONDS.toMillis(1))
        return if ("java.lang.OutOfMemoryError" in lastErrors) {
            "The program ran out of memory. Its heap is limited to $heapMegabytes MB."
        } else {
            "The program exited with status ${process.exitValue()}, as it does on System.exit.\n$lastErrors".trim()
        }
    }

    /** Ends the process and any that it started, without running more of their code. */
    fun kill() {
        val started = process.descendants().toList()
        // Through the handle, since Process would also close pipes that other threads are blocked on.
        process.toHandle().destroyForcibly()
        started.forEach(ProcessHandle::destroyForcibly)
    }

    private fun keepLastErrors() {
        val buffer = CharArray(KEPT_ERROR_LENGTH)
        try {
            val errors = process.errorStream.reader()
            for (count in generateSequence { errors.read(buffer).takeIf { it >= 0 } }) {
                lastErrors = (lastErrors + String(buffer, 0, count)).takeLast(KEPT_ERROR_LENGTH)
            }
        } catch (_: IOException) {
            // The process is gone.
        }
    }
}
