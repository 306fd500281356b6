package dev.hookline.playground.server

import dev.hookline.playground.protocol.Console
import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.EndThreads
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

/** How long a worker may stay silent while newer code waits for it. */
private const val PATIENCE_WHEN_OUTDATED = 3

/**
 * Talks to one worker, and ends it when it is stuck, floods its page or fails. It is confined to the
 * dispatcher of [parent], on which it also calls back.
 *
 * @param tell passes on a message of the worker's
 * @param ended gets the reason, and the latest run if the worker never began it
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
    private var latest: SentLoad? = null

    init {
        scope.launch { write() }
        scope.launch { end(read()) }
        scope.launch { watch() }
    }

    fun send(message: ToWorker) {
        if (message is Load) {
            if (message.fresh) send(EndThreads)
            latest = SentLoad(message, pingBefore = ping())
        }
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
        ended(reason, unstartedLoad())
    }

    /** The latest run, if the worker got stuck on earlier work before it came to that run. */
    private fun unstartedLoad(): Load? {
        val sent = latest ?: return null
        // If the worker never answered at all, a new one would probably fail in the same way.
        if (pongs == 0L) return null
        return if (pongs < sent.pingBefore) sent.load else null
    }

    private fun ping(): Long {
        send(Ping)
        pings++
        return pings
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
                val message = withContext(PIPES) { nextMessage() }
                if (message is Fatal) return message.reason
                if (message is Console) countOutput(message)
                if (isFlooding) return floodReason()
                handle(message)
            }
        } catch (failure: MessageTooBigException) {
            return "The program sent the page more than ${grouped(failure.maxBytes)} bytes at once."
        } catch (_: IOException) {
            return withContext(PIPES) { process.causeOfExit() }
        }
    }

    private fun nextMessage(): FromWorker {
        val line = process.reader.read() ?: return Fatal(process.causeOfExit())
        return parse(line)
    }

    /** Native code and child processes can print past `System.out`, straight into the pipe. */
    private fun parse(line: String): FromWorker = try {
        decodeMessage<FromWorker>(line)
    } catch (_: IllegalArgumentException) {
        Console(ConsoleKind.OUT, line)
    }

    private fun handle(message: FromWorker) {
        if (message is Pong) {
            pongs++
            silentSeconds = 0
        }
        if (message is ToPage) tell(message)
        // The spare worker starts only now, so that it does not slow the run that the user is waiting for.
        if (message is Mounted || message is TestsDone) pool.prepare()
    }

    private fun countOutput(output: Console) {
        outputLength += output.text.length
        outputMessages++
    }

    private val isFlooding get() = outputMessages > limits.maxOutputMessages || outputLength > limits.maxOutputLength

    private fun floodReason() =
        "The program flooded the console. The limit is ${grouped(limits.maxOutputLength)} characters " +
            "or ${grouped(limits.maxOutputMessages)} messages in ${limits.outputSeconds} seconds."

    /** Counts ticks rather than reading a clock, so that a machine's sleep is not taken for a loop. */
    private suspend fun watch() {
        var seconds = 0L
        while (true) {
            if (!isPingUnanswered) ping()
            delay(1.seconds)
            seconds++
            if (seconds % limits.outputSeconds == 0L) {
                outputLength = 0
                outputMessages = 0
            }
            if (isPingUnanswered) silentSeconds++
            val patience = patienceSeconds()
            if (isPingUnanswered && silentSeconds >= patience) {
                end("The program did not answer for $patience seconds. Look for an endless loop or a blocking call.")
                return
            }
        }
    }

    private fun patienceSeconds() = when {
        pongs == 0L -> limits.startSeconds
        unstartedLoad() != null -> minOf(PATIENCE_WHEN_OUTDATED, limits.patienceSeconds)
        else -> limits.patienceSeconds
    }

    private val isPingUnanswered get() = pongs < pings

    /** A worker answers in order, so it has not begun [load] until it has answered ping number [pingBefore]. */
    private class SentLoad(val load: Load, val pingBefore: Long)

    private companion object {
        /** These threads do not count against the limit of Dispatchers.IO, so blocked pipes starve nothing else. */
        val PIPES = Dispatchers.IO.limitedParallelism(1024)
    }
}
