package dev.hookline.playground.server

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.onCleanup
import dev.hookline.Hooks.useEffect
import dev.hookline.element.Component
import dev.hookline.html.Html.p
import dev.hookline.playground.live.Limits
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.Timeout
import java.net.Socket
import java.net.URI
import java.net.http.HttpClient
import java.net.http.WebSocket
import java.nio.ByteBuffer
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CompletionStage
import java.util.concurrent.Semaphore

@Timeout(60)
class PlaygroundServerTest {
    private val mounts = Semaphore(0)
    private val cleanups = Semaphore(0)
    private val probe =
        Component.hostless("Probe").render {
            useEffect(deps()) {
                mounts.release()
                onCleanup { cleanups.release() }
            }
            p("here")
        }
    private val server =
        PlaygroundServer(0, mapOf("Probe" to probe), maxSessions = 2, Limits(maxMessageLength = 100))
    private val port = server.address.port
    private val host = "127.0.0.1:$port"

    @AfterEach fun stop() = server.close()

    @Test
    fun `serves the page under either of its names, with a content policy`() {
        assertThat(server.address.host).isEqualTo("127.0.0.1")
        for (name in listOf(host, "localhost:$port")) {
            assertThat(get("/", "Host: $name")).contains("200 OK", "default-src 'self'")
        }
    }

    @Test
    fun `serves no file outside its folders`() {
        for (path in listOf("/live/LiveSession.class", "/../MainKt.class", "/%2e%2e/live/view.js")) {
            assertThat(get(path, "Host: $host")).containsPattern("^HTTP/1.1 40[034]")
        }
    }

    @Test
    fun `refuses any other host`() {
        for (name in listOf("other.test:$port", "127.0.0.1.other.test:$port", "localhost:1")) {
            assertThat(get("/", "Host: $name")).contains("403 Forbidden", "The Host header is not")
        }
    }

    @Test
    fun `refuses a socket from any other origin, or from none, and mounts nothing`() {
        val upgrade =
            arrayOf(
                "Host: $host",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            )
        for (origin in listOf("http://other.test", "null", "http://127.0.0.1:1", "https://$host")) {
            assertThat(get("/session/Probe", *upgrade, "Origin: $origin"))
                .contains("403 Forbidden", "The Origin header is not")
        }
        assertThat(get("/session/Probe", *upgrade)).contains("403 Forbidden", "needs the header Origin")
        assertThat(mounts.availablePermits()).isZero()
    }

    @Test
    fun `unmounts a component when its socket closes or breaks`() {
        val (polite, abrupt) = Client() to Client()
        mounts.acquire(2)
        polite.socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
        cleanups.acquire()
        assertThat(cleanups.availablePermits()).isZero()
        abrupt.socket.abort()
        cleanups.acquire()
    }

    @Test
    fun `refuses a session beyond the limit`() {
        repeat(2) { Client() }
        mounts.acquire(2)
        assertThat(Client().closeReason.get())
            .isEqualTo("The limit of 2 live components is reached. Close another tab.")
    }

    @Test
    fun `says why it ends a session, and closes the socket`() {
        val client = Client()
        mounts.acquire()
        client.socket.sendText("x".repeat(101), true)
        client.closeReason.get()
        assertThat(client.received).contains("the limit is 100")
        cleanups.acquire()
    }

    @Test
    fun `closes a socket whose frame is too big to read`() {
        val client = Client()
        client.socket.sendText("x".repeat(301), true)
        assertThat(client.closeReason.get()).containsIgnoringCase("too big")
    }

    @Test
    fun `closes a socket that sends bytes`() {
        val client = Client()
        client.socket.sendBinary(ByteBuffer.allocate(1), true)
        assertThat(client.closeReason.get()).isEqualTo("Messages must be text.")
    }

    /** By hand, since HTTP clients do not let one choose the Host header. */
    private fun get(path: String, vararg headers: String): String = Socket(LOOPBACK, port).use { socket ->
        val lines = listOf("GET $path HTTP/1.1", *headers, "", "")
        socket.getOutputStream().write(lines.joinToString("\r\n").toByteArray())
        val reader = socket.getInputStream().bufferedReader(Charsets.ISO_8859_1)
        val head = generateSequence(reader::readLine).takeWhile(String::isNotEmpty).toList()
        val length = head.single { it.startsWith("Content-Length") }.substringAfter(": ").toInt()
        head.joinToString("\n") + String(CharArray(length) { reader.read().toChar() })
    }

    private inner class Client : WebSocket.Listener {
        val received = StringBuffer()
        val closeReason = CompletableFuture<String>()
        val socket: WebSocket =
            HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Origin", "http://$host")
                .buildAsync(URI("ws://$host/session/Probe"), this)
                .get()

        override fun onText(socket: WebSocket, data: CharSequence, last: Boolean): CompletionStage<*>? {
            received.append(data)
            socket.request(1)
            return null
        }

        override fun onClose(socket: WebSocket, status: Int, reason: String): CompletionStage<*>? {
            closeReason.complete(reason)
            return null
        }
    }
}
