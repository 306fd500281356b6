package dev.hookline.playground.socket

import io.ktor.websocket.Frame
import io.ktor.websocket.WebSocketSession
import kotlinx.coroutines.channels.Channel

/** Counted for each message besides its text, so that many tiny ones are bounded too. */
private const val OVERHEAD_BYTES = 64

/**
 * Messages on their way to a browser that may be slow. Posting never waits, and is safe from any thread.
 *
 * @param maxBytes how much may wait behind the message that is being sent. That one does not count, so one large
 *   message never makes a browser look slow.
 */
internal class Outbox(private val maxBytes: Int) {
    private val messages = ArrayDeque<ByteArray>()
    private val posted = Channel<Unit>(Channel.CONFLATED)
    private var bytesBehindFirst = 0L
    private var isClosed = false

    /** False if it is closed, or too much is waiting. That closes it and drops all, since none may be skipped. */
    @Synchronized
    fun post(message: String): Boolean {
        if (bytesBehindFirst > maxBytes) {
            messages.clear()
            close()
        }
        if (isClosed) return false
        val bytes = message.toByteArray()
        if (messages.isNotEmpty()) bytesBehindFirst += bytes.size + OVERHEAD_BYTES
        messages += bytes
        posted.trySend(Unit)
        return true
    }

    /** Lets [sendTo] return once it has sent what was posted. */
    @Synchronized
    fun close() {
        isClosed = true
        posted.close()
    }

    suspend fun sendTo(socket: WebSocketSession) {
        while (posted.receiveCatching().isSuccess) {
            while (true) {
                socket.send(Frame.Text(fin = true, first() ?: break))
                // Ktor's own queue may have no limit, so it gets a message only when it has written the last.
                socket.flush()
                removeFirst()
            }
        }
    }

    @Synchronized
    private fun first() = messages.firstOrNull()

    @Synchronized
    private fun removeFirst() {
        messages.removeFirstOrNull()
        messages.firstOrNull()?.let { bytesBehindFirst -= it.size + OVERHEAD_BYTES }
    }
}
