package dev.hookline.playground.islands

import dev.hookline.element.Component
import dev.hookline.html.Node
import io.ktor.http.ContentType
import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.install
import io.ktor.server.application.serverConfig
import io.ktor.server.cio.CIO
import io.ktor.server.engine.applicationEnvironment
import io.ktor.server.engine.connector
import io.ktor.server.engine.embeddedServer
import io.ktor.server.request.uri
import io.ktor.server.response.respondText
import io.ktor.server.routing.get
import io.ktor.server.routing.routing
import kotlinx.coroutines.runBlocking
import org.slf4j.Logger
import org.slf4j.helpers.NOPLogger
import java.util.concurrent.BlockingQueue
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

/** A program on loopback whose one page has [body]. `/away` shows its own address. */
internal class Site(
    configure: IslandsConfig.() -> Unit = {},
    root: String = "",
    before: Application.() -> Unit = {},
    body: suspend ApplicationCall.() -> String,
) : AutoCloseable {
    /** The errors that were logged. */
    val errors = LinkedBlockingQueue<Throwable>()

    private val environment = applicationEnvironment {
        log = object : Logger by NOPLogger.NOP_LOGGER {
            override fun error(message: String?, error: Throwable) = errors.put(error)
        }
    }
    private val config = serverConfig(environment) {
        rootPath = root
        watchPaths = emptyList()
        module {
            before()
            install(Islands, configure)
            routing {
                get("/") {
                    call.respondText(
                        "<!doctype html>${call.islandsScript()}<body>${call.body()}",
                        ContentType.Text.Html,
                    )
                }
                get("/away") { call.respondText("At ${call.request.uri}") }
            }
        }
    }
    private val server = embeddedServer(CIO, config) {
        connector {
            host = "127.0.0.1"
            port = 0
        }
    }.start()

    val origin = "http://127.0.0.1:" + runBlocking { server.engine.resolvedConnectors() }.single().port

    override fun close() = server.stop(gracePeriodMillis = 0)
}

internal fun component(render: () -> Node): Component = Component.hostless("Test").render { render() }

internal fun <T : Any> BlockingQueue<T>.next(): T = checkNotNull(poll(60, TimeUnit.SECONDS)) { "Nothing came." }
