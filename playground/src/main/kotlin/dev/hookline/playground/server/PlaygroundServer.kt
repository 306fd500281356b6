package dev.hookline.playground.server

import dev.hookline.html.Node
import dev.hookline.playground.live.Limits
import io.ktor.http.CacheControl
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.application.serverConfig
import io.ktor.server.cio.CIO
import io.ktor.server.engine.connector
import io.ktor.server.engine.embeddedServer
import io.ktor.server.http.content.staticResources
import io.ktor.server.routing.Route
import io.ktor.server.routing.routing
import io.ktor.server.websocket.WebSockets
import io.ktor.server.websocket.pingPeriod
import io.ktor.server.websocket.webSocket
import io.ktor.websocket.CloseReason
import io.ktor.websocket.close
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineExceptionHandler
import kotlinx.coroutines.runBlocking
import java.net.BindException
import java.net.URI
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Semaphore
import kotlin.time.Duration.Companion.seconds

/**
 * Serves the page on loopback, and each of [components] live at `/session/NAME`. It is listening
 * once it is made.
 *
 * @throws BindException if the port cannot be had
 */
internal class PlaygroundServer(
    port: Int,
    private val components: Map<String, Node>,
    private val maxSessions: Int = 64,
    private val limits: Limits = Limits(),
) : AutoCloseable {
    private val vacancies = Semaphore(maxSessions)
    private val closed = CountDownLatch(1)
    private val server =
        embeddedServer(
            CIO,
            serverConfig {
                parentCoroutineContext = CoroutineExceptionHandler { _, error ->
                    // The constructor throws this one.
                    if (error !is BindException) error.printStackTrace()
                }
                watchPaths = emptyList()
                module { serve() }
            },
        ) {
            // Lets a restart take the same port. On Windows it would take a port that is in use.
            reuseAddress = !System.getProperty("os.name").startsWith("Windows")
            connector {
                this.host = LOOPBACK
                this.port = port
            }
        }

    /** Where the page is. */
    val address: URI =
        try {
            server.start()
            val bound = runBlocking { server.engine.resolvedConnectors() }.single().port
            URI("http://$LOOPBACK:$bound/")
        } catch (failure: CancellationException) {
            close()
            throw generateSequence(failure.cause) { it.cause }.find { it is BindException } ?: failure
        }

    /** Waits until the server is closed. */
    fun join() = closed.await()

    override fun close() {
        server.stop(gracePeriodMillis = 0)
        closed.countDown()
    }

    private fun Application.serve() {
        guard()
        install(WebSockets) {
            // Pings find the pages that went away without a word.
            pingPeriod = 15.seconds
            maxFrameSize = limits.maxMessageLength * MAX_BYTES_PER_CHAR
        }
        routing {
            files("/", "page")
            files("/live", "live")
            files("/examples", "sources")
            components.forEach { (name, node) -> session(name, node) }
        }
    }

    private fun Route.files(path: String, folder: String) = staticResources(path, "dev/hookline/playground/$folder") {
        exclude { it.path.endsWith(".class") }
        cacheControl { listOf(CacheControl.NoCache(null)) }
    }

    private fun Route.session(name: String, node: Node) = webSocket("/session/$name") {
        if (!vacancies.tryAcquire()) {
            val reason = "The limit of $maxSessions live components is reached. Close another tab."
            return@webSocket close(CloseReason(CloseReason.Codes.TRY_AGAIN_LATER, reason))
        }
        try {
            serveLive(node, limits)
        } finally {
            vacancies.release()
        }
    }
}

/** In UTF-8. */
private const val MAX_BYTES_PER_CHAR = 3L
