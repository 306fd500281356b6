package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.OWN_CLASS_PATH
import dev.hookline.playground.compile.completion.Completer
import dev.hookline.playground.islands.Islands
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.socket.boundQueues
import dev.hookline.playground.storefront.storefront
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.application.serverConfig
import io.ktor.server.cio.CIO
import io.ktor.server.engine.connector
import io.ktor.server.engine.embeddedServer
import io.ktor.server.routing.routing
import io.ktor.server.websocket.WebSockets
import io.ktor.server.websocket.pingPeriod
import io.ktor.server.websocket.webSocket
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineExceptionHandler
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.cancel
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import java.net.BindException
import java.net.URI
import java.util.concurrent.CountDownLatch
import kotlin.time.Duration.Companion.seconds

/** In UTF-8. */
private const val MAX_BYTES_PER_CHAR = 3L

/**
 * Serves the playground on loopback. It is listening once it is made, and warms up in the background.
 *
 * @throws BindException if the port cannot be had
 * @throws SecretFileException if the secret cannot be kept
 */
internal class PlaygroundServer(options: LaunchOptions, private val limits: ServerLimits = ServerLimits()) :
    AutoCloseable {
    private val secret = Secret.keptIn(options.secretFile)
    private val background = CoroutineScope(SupervisorJob() + Dispatchers.IO)
    private val libraries = UserClassPath(options.classPath, options.jarFolders)
    private val classPath = OWN_CLASS_PATH + libraries.initial.paths
    private val compilers = Compilers(classPath)
    private val completer = Completer(compilers, options.classPath)
    private val pool = WorkerPool(classPath, limits)
    private val ownCode =
        OwnCode(options.watch?.let { SourceFolder(it, limits) }, libraries, compilers, pool, background)
    private val tabs = TabSocket(compilers, completer, pool, limits, ownCode)
    private val closed = CountDownLatch(1)
    private val server =
        embeddedServer(
            CIO,
            serverConfig {
                parentCoroutineContext = CoroutineExceptionHandler { _, error ->
                    // The constructor already reports this failure, by throwing it.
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
                this.port = options.port
            }
        }

    /** Where the page is, with the secret. */
    val address: URI =
        try {
            server.start()
            val bound = runBlocking { server.engine.resolvedConnectors() }.single().port
            URI("http://$LOOPBACK:$bound/?secret=${secret.text}")
        } catch (failure: CancellationException) {
            close()
            throw generateSequence(failure.cause) { it.cause }.find { it is BindException } ?: failure
        }

    init {
        pool.prepare()
        background.launch {
            Language.entries.forEach { compilers.warmUp(it) }
            completer.warmUp()
        }
    }

    /** Waits until the server is closed. */
    fun join() = closed.await()

    override fun close() {
        background.cancel()
        // Sockets close before workers, so that no page reports the shutdown as a crash of its code.
        server.stop(gracePeriodMillis = 0)
        pool.close()
        compilers.close()
        completer.close()
        libraries.close()
        closed.countDown()
    }

    private fun Application.serve() {
        guard()
        install(WebSockets) {
            // Pings detect a page that has gone without closing its socket.
            pingPeriod = 15.seconds
            maxFrameSize = limits.maxMessageLength * MAX_BYTES_PER_CHAR
            boundQueues()
        }
        install(Islands)
        routing {
            publicFiles()
            storefront()
            webSocket("/socket") {
                if (secret.matches(call.request.queryParameters["secret"])) {
                    tabs.serve(this, browses = "browse" in call.request.queryParameters)
                } else {
                    refuse(
                        "This page lacks the playground's secret. Open the address that the playground printed when it started.",
                    )
                }
            }
        }
    }
}
