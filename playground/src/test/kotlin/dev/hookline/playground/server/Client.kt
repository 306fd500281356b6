package dev.hookline.playground.server

import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.FromPage
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.ViewMessage
import dev.hookline.playground.protocol.decodeMessage
import dev.hookline.playground.protocol.encodeMessage
import java.net.URI
import java.net.http.HttpClient
import java.net.http.WebSocket
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CompletionStage
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

/** Speaks to a server as its page would, without a browser. */
internal class Client(address: URI, query: String? = address.query) : AutoCloseable {
    private val unread = LinkedBlockingQueue<String>()
    private var runs = 0

    /** Once false, all that follows the next message is left in the connection. */
    @Volatile
    var isReading = true

    /** The messages that [await] has gone through. */
    val seen = mutableListOf<ToPage>()

    /** The code and the reason that the server closed the socket with. */
    val closing = CompletableFuture<Pair<Int, String>>()

    val socket: WebSocket =
        http.newWebSocketBuilder()
            .header("Origin", "http://${address.authority}")
            .buildAsync(URI("ws", address.authority, "/socket", query, null), Listener())
            .get()

    fun send(message: FromPage) = sendText(encodeMessage(message))

    fun sendText(text: String) {
        socket.sendText(text, true).get()
    }

    /** Sends a snippet, and gives the id of its run. */
    fun run(source: String, language: Language = Language.JAVA): Int = (++runs).also { send(Run(it, language, source)) }

    /** Runs a snippet and waits until the preview has the [text]. */
    fun show(source: String, text: String, language: Language = Language.JAVA) {
        val id = run(source, language)
        await<Diagnostics> { it.id == id }.let { check(it.items.isEmpty()) { it } }
        await<ViewMessage> { it.run == id && text in it.data }
    }

    inline fun <reified T : ToPage> await(wanted: (T) -> Boolean = { true }): T =
        generateSequence(::next).filterIsInstance<T>().first(wanted)

    fun next(): ToPage {
        val text =
            checkNotNull(unread.poll(PATIENCE_SECONDS, TimeUnit.SECONDS)) { "Nothing came after ${seen.takeLast(6)}" }
        return decodeMessage<ToPage>(text).also(seen::add)
    }

    override fun close() = socket.abort()

    private inner class Listener : WebSocket.Listener {
        private val parts = StringBuilder()

        override fun onText(socket: WebSocket, data: CharSequence, last: Boolean): CompletionStage<*>? {
            parts.append(data)
            if (last) unread += parts.toString().also { parts.clear() }
            if (isReading) socket.request(1)
            return null
        }

        override fun onClose(socket: WebSocket, status: Int, reason: String): CompletionStage<*>? {
            closing.complete(status to reason)
            return null
        }

        override fun onError(socket: WebSocket, error: Throwable) {
            closing.completeExceptionally(error)
        }
    }

    private companion object {
        const val PATIENCE_SECONDS = 90L
        val http: HttpClient = HttpClient.newHttpClient()
    }
}
