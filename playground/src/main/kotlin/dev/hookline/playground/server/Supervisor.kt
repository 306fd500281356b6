package dev.hookline.playground.server

import dev.hookline.playground.protocol.Console
import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.Fatal
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.Load
import dev.hookline.playground.protocol.MessageTooBigException
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Ping
import dev.hookline.playground.protocol.Pong
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.ToWorker
import dev.hookline.playground.protocol.decodeMessage
import dev.hookline.playground.protocol.encodeMessage
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.cancel
import kotlinx.coroutines.delay
import kotlinx.coroutines.job
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import java.io.IOException
import kotlin.time.Duration.Companion.seconds

/**
 * Talks to one worker, and ends it when it is stuck, floods its page or fails. It is confined to the
 * dispatcher of [parent], on which it also calls back.
 *
 * @param tell passes on a message of the worker's
 * @param ended gets the reason, and the latest run if the worker never got round to it
 * @throws Refusal if the pool has no worker to give
 */
internal class Supervisor(
    private val pool: WorkerPool,
    private val limits: ServerLimits,
    parent: CoroutineScope,
    private val tell: (ToPage) -> Unit,
    private val ended: (reason: String, unstarted: Load?) -> Unit,
) : AutoCloseable {
    private val process = pool.take()
    private val scope = CoroutineScope(parent.coroutineContext + Job(parent.coroutineContext.job))
    private val mailbox = Mailbox(limits.maxBacklogLength)
    private var pings = 0L
    private var pongs = 0L
    private var silentSeconds = 0
    private var outputLength = 0L
    private var outputMessages = 0
    private var closed = false

    /** The latest run, after the number of the ping that went just before it. */
    private var latest: Pair<Long, Load>? = null

    init {
        scope.launch { write() }
        scope.launch { end(read()) }
        scope.launch { watch() }
    }

    fun send(message: ToWorker) {
        if (message is Load) latest = ping() to message
        if (!mailbox.post(encodeMessage(message))) end("The program is too busy to keep up with the page.")
    }

    override fun close() {
        if (closed) return
        closed = true
        scope.cancel()
        pool.discard(process)
    }

    private fun end(reason: String) {
        if (closed) return
        close()
        // A worker that never answered at all would fare no better a second time.
        ended(reason, latest?.takeIf { (ping, _) -> pongs in 1..<ping }?.second)
    }

    private fun ping(): Long {
        send(Ping)
        return ++pings
    }

    private suspend fun write() = try {
        mailbox.drain { withContext(PIPES) { process.writer.write(it) } }
    } catch (_: IOException) {
        // The worker is gone, and the reader finds out why.
    }

    /** Takes the worker's messages until it has a reason to end it. */
    private suspend fun read(): String {
        try {
            while (true) {
                when (val message = withContext(PIPES) { nextMessage() }) {
                    is Fatal -> return message.reason
                    is Console -> if (floods(message)) return floodReason() else tell(message)
                    else -> note(message)
                }
            }
        } catch (failure: MessageTooBigException) {
            return "The program sent the page more than ${grouped(failure.maxBytes)} bytes at once."
        } catch (_: IOException) {
            return withContext(PIPES) { process.causeOfExit() }
        }
    }

    private fun nextMessage() = process.reader.read()?.let(::parse) ?: Fatal(process.causeOfExit())

    /** Native code and child processes can print past `System.out`, straight into the pipe. */
    private fun parse(line: String): FromWorker = try {
        decodeMessage<FromWorker>(line)
    } catch (_: IllegalArgumentException) {
        Console(ConsoleKind.OUT, line)
    }

    private fun note(message: FromWorker) {
        if (message is Pong) {
            pongs++
            silentSeconds = 0
        }
        if (message is ToPage) tell(message)
        // Only now, so that a JVM's start does not slow the run that the user is waiting for.
        if (message is Mounted || message is TestsDone) pool.prepare()
    }

    private fun floods(output: Console): Boolean {
        outputLength += output.text.length
        return ++outputMessages > limits.maxOutputMessages || outputLength > limits.maxOutputLength
    }

    private fun floodReason() =
        "The program flooded the console. The limit is ${grouped(limits.maxOutputLength)} characters " +
            "or ${grouped(limits.maxOutputMessages)} messages in ${limits.outputSeconds} seconds."

    /** Counts ticks rather than reading a clock, so that a machine's sleep is not taken for a loop. */
    private suspend fun watch() {
        for (tick in generateSequence(1L, Long::inc)) {
            if (pongs >= pings) ping()
            delay(1.seconds)
            if (tick % limits.outputSeconds == 0L) {
                outputLength = 0
                outputMessages = 0
            }
            val patience = if (pongs == 0L) limits.startSeconds else limits.patienceSeconds
            if (pongs < pings && ++silentSeconds >= patience) {
                return end(
                    "The program did not answer for $patience seconds. Look for an endless loop or a blocking call.",
                )
            }
        }
    }

    private companion object {
        /** Such a view does not count against the shared pool's limit, so blocked pipes starve nothing else. */
        val PIPES = Dispatchers.IO.limitedParallelism(1024)
    }
}
