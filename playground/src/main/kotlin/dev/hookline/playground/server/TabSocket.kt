package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.completion.Completer
import dev.hookline.playground.protocol.Hello
import dev.hookline.playground.protocol.MESSAGES_VERSION
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.encodeMessage
import dev.hookline.playground.socket.CLOSED
import dev.hookline.playground.socket.FALLEN_BEHIND
import dev.hookline.playground.socket.Outbox
import dev.hookline.playground.socket.hangUp
import io.ktor.websocket.CloseReason
import io.ktor.websocket.Frame
import io.ktor.websocket.FrameTooBigException
import io.ktor.websocket.WebSocketSession
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.cancelChildren
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext

/** Joins each socket to a [Tab] of its own, which ends when the socket does. */
internal class TabSocket(
    private val compilers: Compilers,
    private val completer: Completer,
    private val pool: WorkerPool,
    private val limits: ServerLimits,
    private val ownCode: OwnCode,
) {
    /** A page that [browses] chooses among the watched files and runs them. For any other, each save is run. */
    suspend fun serve(socket: WebSocketSession, browses: Boolean) =
        socket.hangUp(withContext(Dispatchers.IO.limitedParallelism(1)) { runTab(socket, browses) })

    /** Tells why the socket is to close. */
    private suspend fun runTab(socket: WebSocketSession, browses: Boolean) = coroutineScope {
        val outbox = Outbox(limits.maxUnreadBytes)
        val over = CompletableDeferred<CloseReason>()
        val tell = { message: ToPage ->
            // A page that has fallen this far behind is dropped, and starts afresh when it reconnects.
            if (!outbox.post(encodeMessage(message))) over.complete(FALLEN_BEHIND)
        }
        launch { outbox.sendTo(socket) }
        tell(Hello(MESSAGES_VERSION, limits.stated, ownCode.isWatching))
        try {
            Tab(compilers, completer, pool, limits, ownCode, this, tell).use { tab ->
                tab.followOwnCode(browses)
                launch { read(socket, tab, tell) }.invokeOnCompletion { over.complete(CLOSED) }
                over.await()
            }
        } finally {
            coroutineContext.cancelChildren()
        }
    }

    private suspend fun read(socket: WebSocketSession, tab: Tab, tell: (ToPage) -> Unit) {
        try {
            for (frame in socket.incoming) {
                if (frame is Frame.Text) {
                    tab.receive(frame.data.decodeToString())
                } else {
                    tell(Refused("Messages must be text."))
                }
            }
        } catch (_: FrameTooBigException) {
            // Ktor has closed the socket and told the page why.
        }
    }
}

/** Says why over the socket itself, since a page cannot read the answer to a failed handshake. */
internal suspend fun WebSocketSession.refuse(reason: String) {
    send(Frame.Text(encodeMessage<ToPage>(Refused(reason))))
    hangUp(CloseReason(CloseReason.Codes.VIOLATED_POLICY, reason))
}
