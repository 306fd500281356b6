package dev.hookline.playground.socket

import io.ktor.server.websocket.WebSockets
import io.ktor.websocket.CloseReason
import io.ktor.websocket.WebSocketSession
import io.ktor.websocket.close
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.cancel
import kotlinx.coroutines.launch
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.time.Duration.Companion.seconds

internal val CLOSED = CloseReason(CloseReason.Codes.NORMAL, "")
internal val FALLEN_BEHIND = CloseReason(CloseReason.Codes.VIOLATED_POLICY, "The page has fallen too far behind.")

private val CLOSE_TIMEOUT = 15.seconds

/** Ktor's queues have no limit by default. With these, a peer that sends faster than it is read has to wait. */
internal fun WebSockets.WebSocketOptions.boundQueues() = channels {
    incoming = bounded(8)
    // An Outbox adds one message at a time, so the room is for answers to pings.
    outgoing = bounded(1_024)
}

/**
 * Closes the socket, as the last act of its handler. Ktor would wait for the peer's answer for good, and keep all that
 * it sends meanwhile. This drops that, and cancels the handler if no answer comes.
 */
internal suspend fun WebSocketSession.hangUp(reason: CloseReason) {
    val socket = this
    val answered = withTimeoutOrNull(CLOSE_TIMEOUT) {
        launch { socket.close(reason) }
        do {
            val dropped = socket.incoming.receiveCatching()
        } while (dropped.isSuccess)
    }
    if (answered == null) {
        socket.cancel()
        throw CancellationException("The peer has not answered the closing of its socket.")
    }
}
