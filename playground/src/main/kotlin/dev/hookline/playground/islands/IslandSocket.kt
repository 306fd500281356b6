package dev.hookline.playground.islands

import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.internal.engine.Workers
import dev.hookline.playground.mirror.MirrorSession
import dev.hookline.playground.mirror.Peer
import dev.hookline.playground.mirror.SessionLimits
import dev.hookline.playground.mirror.SessionListener
import dev.hookline.playground.socket.CLOSED
import dev.hookline.playground.socket.FALLEN_BEHIND
import dev.hookline.playground.socket.Outbox
import dev.hookline.playground.socket.hangUp
import io.ktor.util.logging.Logger
import io.ktor.websocket.CloseReason
import io.ktor.websocket.DefaultWebSocketSession
import io.ktor.websocket.Frame
import io.ktor.websocket.FrameTooBigException
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.cancelChildren
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import java.io.IOException
import java.util.concurrent.Semaphore

/** Limits on what a browser may send, far above what a normal page needs. */
private val LIMITS = SessionLimits(maxMessageLength = 200_000, maxBacklogLength = 2_000_000)

/** UTF-8 takes up to three bytes for a character. */
internal val MAX_FRAME_BYTES = LIMITS.maxMessageLength * 3L

/** How much may wait for a browser that does not read. */
private const val MAX_UNSENT_BYTES = 4_000_000
private const val PING_MILLIS = 15_000L

// element.js tells these two apart by their codes.
private val EXPIRED = CloseReason(4404, "The island has expired, or has been connected before.")
private val BUSY = CloseReason(CloseReason.Codes.TRY_AGAIN_LATER, "The server has reached its maxConnections.")

private val STOPPING = CloseReason(CloseReason.Codes.GOING_AWAY, "The server is stopping.")

/** Runs each island for as long as its socket is open. */
internal class IslandSocket(
    private val config: IslandsConfig,
    private val pending: PendingIslands,
    private val shutdown: Shutdown,
    private val log: Logger,
) {
    private val places = Semaphore(config.maxConnections)

    /** A refusal is a close code, since a page cannot read the answer to a failed handshake. */
    suspend fun serve(socket: DefaultWebSocketSession, ticket: String, visit: Visit) {
        socket.maxFrameSize = MAX_FRAME_BYTES
        // Pings detect a page that has gone without closing its socket.
        socket.pingIntervalMillis = PING_MILLIS
        val reason = when {
            shutdown.hasBegun -> STOPPING
            places.tryAcquire() -> runIsland(socket, ticket, visit)
            else -> BUSY
        }
        socket.hangUp(reason)
    }

    /** Uses the place that the caller has taken, and tells why the socket is to close. */
    private suspend fun runIsland(socket: DefaultWebSocketSession, ticket: String, visit: Visit): CloseReason {
        val connection = Connection(socket)
        var session: MirrorSession? = null
        try {
            val island = pending.claim(ticket) ?: return EXPIRED
            withContext(Dispatchers.IO) {
                session =
                    MirrorSession(
                        island.node,
                        connection,
                        // Components may block, so they stay off the threads that Ktor serves requests on.
                        SerialScheduler(Workers.EXECUTOR),
                        LIMITS,
                        listener = connection,
                        served = visit.served(island),
                        opening = visit.opening(island),
                        describe = ::conceal,
                    )
            }
            return connection.run(checkNotNull(session))
        } finally {
            // A session keeps its place until its cleanups have run.
            session?.close() ?: connection.abandon()
        }
    }

    /** An error may tell of the server's insides, so only the log gets it. */
    private fun conceal(error: Throwable): String {
        log.error("An island failed.", error)
        return "The island failed. The server's log has the error."
    }

    private inner class Connection(private val socket: DefaultWebSocketSession) :
        Peer,
        SessionListener {
        private val unsent = Outbox(MAX_UNSENT_BYTES)
        private val cleanedUp = shutdown.hold()
        private val started = CompletableDeferred<Unit>()
        private val over = CompletableDeferred<CloseReason>()

        override fun send(message: String) {
            started.complete(Unit)
            if (!unsent.post(message)) over.complete(FALLEN_BEHIND)
        }

        override fun close() {
            places.release()
            unsent.close()
        }

        override fun drained() {
            cleanedUp.complete()
        }

        /** Gives back what a session would have, when none was started. */
        fun abandon() {
            close()
            drained()
        }

        suspend fun run(session: MirrorSession): CloseReason = coroutineScope {
            launch { read(session) }
            launch { untilOver { unsent.sendTo(socket) } }
            launch { awaitStart() }
            launch {
                shutdown.awaitBeginning()
                over.complete(STOPPING)
            }
            over.await().also { coroutineContext.cancelChildren() }
        }

        private suspend fun read(session: MirrorSession) = untilOver {
            for (frame in socket.incoming) {
                if (frame is Frame.Text) {
                    session.receive(frame.data.decodeToString())
                } else {
                    over.complete(CloseReason(CloseReason.Codes.CANNOT_ACCEPT, "Messages must be text."))
                }
            }
        }

        private suspend fun awaitStart() {
            if (withTimeoutOrNull(config.loadTimeout) { started.await() } != null) return
            val problem = "An island was still loading ${config.loadTimeout} after its page connected."
            log.error(problem)
            over.complete(CloseReason(CloseReason.Codes.INTERNAL_ERROR, problem))
        }

        private suspend fun untilOver(traffic: suspend () -> Unit) {
            try {
                traffic()
            } catch (_: FrameTooBigException) {
                // Ktor has closed the socket and told the page why.
            } catch (_: IOException) {
                // The page has gone.
            } finally {
                over.complete(CLOSED)
            }
        }
    }
}
