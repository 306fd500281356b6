package dev.hookline.playground.islands

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.ModelBrowser
import dev.hookline.playground.mirror.ToBrowser
import dev.hookline.playground.mirror.wire
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse
import java.net.http.WebSocket
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CompletionStage
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

private val http = HttpClient.newHttpClient()

internal fun Site.fetch(path: String = "/"): HttpResponse<String> =
    http.send(HttpRequest.newBuilder(URI(origin + path)).build(), HttpResponse.BodyHandlers.ofString())

/** Has the page rendered, and gives its first island's ticket. */
internal fun Site.ticket() = fetch().body().substringAfter("ticket=\"").substringBefore('"')

/** Connects to an island as its page would, without a browser. */
internal class Visitor(site: Site, ticket: String = site.ticket(), origin: String? = site.origin) {
    private val unread = LinkedBlockingQueue<String>()
    private val closeCodes = LinkedBlockingQueue<Int>()
    private val browser = ModelBrowser()
    private val admitted = CompletableFuture<Boolean>()
    private var seq = 0L

    @Volatile
    private var isReading = true

    val socket: WebSocket = http.newWebSocketBuilder()
        .apply { if (origin != null) header("Origin", origin) }
        .buildAsync(URI(site.origin.replace("http", "ws") + "$BASE_PATH/socket/$ticket"), Listener())
        .get()

    fun alive() = apply { await<ToBrowser.Adopt>().markup.forEach(browser::apply) }

    /** From the next message on, leaves all that comes in the connection. */
    fun stopReading() = apply { isReading = false }

    fun click(id: String) =
        send(wire.encodeToString<FromBrowser>(FromBrowser.Event(++seq, null, "click", browser.idOf(id))))

    fun send(text: String) {
        socket.sendText(text, true)
    }

    inline fun <reified T : ToBrowser> await(): T = generateSequence(::next).filterIsInstance<T>().first()

    fun next() = wire.decodeFromString<ToBrowser>(unread.next())

    /** Waits for the first message or a refusal. */
    fun isAdmitted(): Boolean = admitted.get(60, TimeUnit.SECONDS)

    fun closeCode() = closeCodes.next()

    private inner class Listener : WebSocket.Listener {
        private val parts = StringBuilder()

        override fun onText(socket: WebSocket, data: CharSequence, last: Boolean): CompletionStage<*>? {
            admitted.complete(true)
            parts.append(data)
            if (last) unread += parts.toString().also { parts.clear() }
            return if (isReading) super.onText(socket, data, last) else null
        }

        override fun onClose(socket: WebSocket, status: Int, reason: String): CompletionStage<*>? {
            admitted.complete(false)
            closeCodes += status
            return null
        }
    }
}
