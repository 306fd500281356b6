package com.example

import dev.hookline.html.Html.p
import dev.hookline.playground.islands.Islands
import dev.hookline.playground.islands.island
import io.ktor.server.application.install
import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import io.ktor.server.response.respondText
import io.ktor.server.routing.get
import io.ktor.server.routing.routing
import kotlinx.coroutines.runBlocking
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse.BodyHandlers
import java.net.http.WebSocket
import java.util.concurrent.CompletionStage
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

class DependentTest {
    private val server = embeddedServer(CIO, port = 0, host = "127.0.0.1") {
        install(Islands)
        routing { get("/shop") { call.respondText(call.island(p("Open"))) } }
    }.start()
    private val host = "127.0.0.1:" + runBlocking { server.engine.resolvedConnectors() }.single().port
    private val http = HttpClient.newHttpClient()

    @AfterEach
    fun stop() = server.stop(gracePeriodMillis = 0)

    @Test
    fun `no compiler, editor, logger or test framework is inherited`() {
        val resources = listOf(
            "io/ktor/server/websocket/WebSockets.class",
            "org/jetbrains/kotlin/cli/jvm/K2JVMCompiler.class",
            "META-INF/maven/org.webjars/ace/pom.properties",
            "org/slf4j/simple/SimpleLogger.class",
            "io/kotest/core/spec/Spec.class",
            "org/assertj/core/api/Assertions.class",
        )
        assertEquals(resources.take(1), resources.filter { javaClass.getResource("/$it") != null })
    }

    @Test
    fun `none of the playground's routes is served`() {
        val paths = listOf("/_hookline/islands/element.js", "/", "/socket", "/preview", "/api/names", "/ace/ace.js")
        assertEquals(paths.take(1), paths.filter { fetch(it).statusCode() != 404 })
    }

    @Test
    fun `an island comes alive on what is inherited, and takes no code`() {
        val ticket = fetch("/shop").body().substringAfter("ticket=\"").substringBefore('"')
        val parts = LinkedBlockingQueue<String>()
        val listener = object : WebSocket.Listener {
            override fun onText(socket: WebSocket, data: CharSequence, last: Boolean): CompletionStage<*>? {
                parts += data.toString()
                return super.onText(socket, data, last)
            }
        }
        fun await(text: String) = assertTrue(generateSequence { parts.poll(60, TimeUnit.SECONDS) }.any { text in it })

        val socket = http.newWebSocketBuilder().header("Origin", "http://$host")
            .buildAsync(URI("ws://$host/_hookline/socket/$ticket"), listener).get()
        await("Open")
        socket.sendText("""{"type": "run", "id": 1, "language": "java", "source": ""}""", true)
        await("no report of the page's")
    }

    private fun fetch(path: String) =
        http.send(HttpRequest.newBuilder(URI("http://$host$path")).build(), BodyHandlers.ofString())
}
