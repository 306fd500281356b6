package dev.hookline.playground.server

import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Export
import dev.hookline.playground.protocol.Exported
import dev.hookline.playground.protocol.Hello
import dev.hookline.playground.protocol.Language.JAVA
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.StatedLimits
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.net.Socket
import java.nio.ByteBuffer

internal class GuardTest : ServerTest(ServerLimits(maxSourceLength = 1_000, maxMessageLength = 3_000)) {
    private val port get() = server.address.port
    private val host get() = "127.0.0.1:$port"

    @Test
    fun `serves the page under either of its names, with a content policy`() {
        assertThat(server.address.host).isEqualTo("127.0.0.1")
        for (name in listOf(host, "localhost:$port")) {
            assertThat(get("/", "Host: $name")).contains("200 OK", "default-src 'self'")
        }
    }

    @Test
    fun `serves no file outside its folders`() {
        for (path in listOf(
            "/live/../mirror/Mirror.class",
            "/mirror/Mirror.class",
            "/../MainKt.class",
            "/%2e%2e/live/view.js",
        )) {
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
    fun `refuses a socket from any other origin, or from none, even with the secret`() {
        val upgrade =
            arrayOf(
                "Host: $host",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            )
        for (origin in listOf("http://other.test", "null", "http://127.0.0.1:1", "https://$host")) {
            assertThat(get("/socket?${server.address.query}", *upgrade, "Origin: $origin"))
                .contains("403 Forbidden", "The Origin header is not")
        }
        assertThat(get("/socket?${server.address.query}", *upgrade))
            .contains("403 Forbidden", "needs the header Origin")
    }

    @Test
    fun `refuses a socket without the secret, and tells it nothing else`() {
        for (query in listOf(null, "secret=", "secret=wrong", server.address.query.dropLast(1))) {
            val client = connect(query = query)
            assertThat((client.next() as Refused).reason).contains("lacks the playground's secret")
            assertThat(client.closing.get().first).isEqualTo(1008)
        }
    }

    @Test
    fun `gives the preview's origin its own scripts and nothing more`() {
        assertThat(get("/live/view.js", "Host: $host", "Origin: null"))
            .contains("200 OK", "Access-Control-Allow-Origin: *")
        for (path in listOf("/", "/api/names", "/live/../index.html")) {
            assertThat(get(path, "Host: $host", "Origin: null"))
                .contains("403 Forbidden").doesNotContain("Allow-Origin")
        }
        assertThat(get("/preview", "Host: $host")).contains("sandbox allow-scripts allow-forms", "connect-src 'none'")
    }

    @Test
    fun `serves the editor and the names to complete`() {
        assertThat(get("/ace/mode-kotlin.js", "Host: $host")).contains("200 OK", "ace.define")
        assertThat(get("/api/names", "Host: $host"))
            .contains(
                """{"name":"useState","signature":"State<T> useState(T initial)","kind":"function","owner":"Hooks"}""",
            )
            .contains("\"usePromise\"", "\"onClick\"", "\"byRole\"", "\"Pending\"")
    }

    @Test
    fun `states its limits, and refuses a source beyond them in every request`() {
        val client = connect()
        assertThat(client.await<Hello>().limits).isEqualTo(StatedLimits(1_000, 3_000, 8))
        val long = " ".repeat(1_001)
        for (request in listOf(
            Run(1, JAVA, long),
            Export(JAVA, long),
            RunTest(1, JAVA, long, ""),
            RunTest(1, JAVA, "", long),
        )) {
            client.send(request)
            assertThat((client.next() as Refused).reason).endsWith("has 1,001 characters, and the limit is 1,000.")
        }
        client.run(long.drop(1))
        assertThat(client.await<Diagnostics>().items).isEmpty()
    }

    @Test
    fun `refuses a message that is long, unknown or not text, and goes on`() {
        val client = connect()
        client.sendText("x".repeat(3_001))
        assertThat(client.await<Refused>().reason)
            .isEqualTo("The message has 3,001 characters, and the limit is 3,000.")
        client.sendText("""{"type":"load","id":1,"language":"java","classes":{},"entryClasses":[],"fresh":true}""")
        assertThat(client.await<Refused>().reason).startsWith("The server does not understand a message")
        client.socket.sendBinary(ByteBuffer.allocate(1), true).get()
        assertThat(client.await<Refused>().reason).isEqualTo("Messages must be text.")
        client.send(Export(JAVA, ""))
        assertThat(client.await<Exported>().fileName).isEqualTo("Snippet.java")
    }

    @Test
    fun `closes a socket whose message is too big to read`() {
        val client = connect()
        client.socket.sendText("x".repeat(9_001), true)
        assertThat(client.closing.get().second).containsIgnoringCase("too big")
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
}
