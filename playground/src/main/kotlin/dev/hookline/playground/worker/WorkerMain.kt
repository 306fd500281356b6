package dev.hookline.playground.worker

import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.PipeReader
import dev.hookline.playground.protocol.PipeWriter
import dev.hookline.playground.protocol.ToWorker
import dev.hookline.playground.protocol.decodeMessage
import dev.hookline.playground.protocol.encodeMessage
import java.io.FileDescriptor
import java.io.FileOutputStream
import java.io.IOException
import java.io.InputStream
import java.util.concurrent.Executors

/** The JVM that runs one tab's code. It talks to the server over its standard streams, and ends when they close. */
internal fun main() {
    val input = PipeReader(System.`in`)
    val output = PipeWriter(FileOutputStream(FileDescriptor.out))
    val worker = Worker(SerialScheduler(thread(PREVIEW_THREAD)), thread(TEST_THREAD)) { message ->
        try {
            output.write(encodeMessage<FromWorker>(message))
        } catch (_: IOException) {
            halt()
        }
    }
    System.setIn(InputStream.nullInputStream())
    System.setOut(worker.console.stream(ConsoleKind.OUT))
    System.setErr(worker.console.stream(ConsoleKind.ERR))
    Thread.setDefaultUncaughtExceptionHandler(worker.errors::reportUncaught)
    try {
        generateSequence(input::read).forEach { worker.receive(decodeMessage<ToWorker>(it)) }
    } finally {
        halt()
    }
}

private fun thread(name: String) = Executors.newSingleThreadExecutor { Thread(it, name) }

/** Unlike an exit, this waits for no shutdown hook of the user's. */
private fun halt() = Runtime.getRuntime().halt(0)
