package dev.hookline.playground.server

import dev.hookline.html.Node
import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.playground.live.Limits
import dev.hookline.playground.live.LiveSession
import dev.hookline.playground.live.Peer
import io.ktor.websocket.CloseReason
import io.ktor.websocket.Frame
import io.ktor.websocket.FrameTooBigException
import io.ktor.websocket.WebSocketSession
import io.ktor.websocket.close
import io.ktor.websocket.readText
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.asExecutor
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.channels.trySendBlocking
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch

/** Mounts [node] for this socket alone, and unmounts it when either side ends. */
internal suspend fun WebSocketSession.serveLive(node: Node, limits: Limits) {
    // Unbuffered, so that a page which reads slowly holds its component back.
    val outbox = Channel<String>()
    val peer =
        object : Peer {
            override fun send(message: String) {
                outbox.trySendBlocking(message)
            }

            override fun close() {
                outbox.close()
            }
        }
    // Such a view does not count against the pool's limit, so a blocked session starves no other.
    val executor = Dispatchers.IO.limitedParallelism(1).asExecutor()
    val session = LiveSession(node, peer, SerialScheduler(executor), limits)
    try {
        coroutineScope {
            val writer = launch {
                for (message in outbox) send(Frame.Text(message))
                close()
            }
            for (frame in incoming) {
                if (frame is Frame.Text) {
                    session.receive(frame.readText())
                } else {
                    close(CloseReason(CloseReason.Codes.CANNOT_ACCEPT, "Messages must be text."))
                }
            }
            writer.cancel()
        }
    } catch (_: FrameTooBigException) {
        // Ktor has closed the socket and told the page why.
    } finally {
        outbox.cancel()
        session.close()
    }
}
