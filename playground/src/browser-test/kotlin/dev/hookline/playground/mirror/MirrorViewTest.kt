package dev.hookline.playground.mirror

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.playground.chromium
import io.ktor.http.ContentType
import io.ktor.server.application.install
import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import io.ktor.server.http.content.staticResources
import io.ktor.server.response.respondText
import io.ktor.server.routing.get
import io.ktor.server.routing.routing
import io.ktor.server.websocket.DefaultWebSocketServerSession
import io.ktor.server.websocket.WebSockets
import io.ktor.server.websocket.webSocket
import io.ktor.websocket.Frame
import io.ktor.websocket.readText
import kotlinx.coroutines.channels.trySendBlocking
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Tag
import java.util.concurrent.ForkJoinPool

/** Drives a mirror view in Chromium on the barest host: no editor, frame or content policy. A script error fails the test. */
@Tag("browser")
internal abstract class MirrorViewTest {
    private val scriptErrors = mutableListOf<String>()
    private val page = chromium.newPage().apply { onPageError(scriptErrors::add) }

    @Volatile private lateinit var node: Node

    private val server = embeddedServer(CIO, port = 0, host = "127.0.0.1") {
        install(WebSockets)
        routing {
            get("/") { call.respondText(PAGE, ContentType.Text.Html) }
            staticResources("/live", "dev/hookline/playground/live")
            webSocket("/socket") { serve(node) }
        }
    }.start()

    /** Shows a component over a socket that takes [delayMillis] each way, and gives its container. */
    protected fun show(delayMillis: Int = 0, render: () -> Node): Locator {
        node = Component.hostless("Test").render { render() }
        page.delaySockets(delayMillis)
        page.navigate("http://127.0.0.1:${runBlocking { server.engine.resolvedConnectors() }.single().port}/")
        return page.locator("main")
    }

    @AfterEach
    fun close() {
        page.close()
        server.stop(0, 0)
        assertThat(scriptErrors).isEmpty()
    }
}

private suspend fun DefaultWebSocketServerSession.serve(node: Node) {
    val peer = object : Peer {
        override fun send(message: String) {
            outgoing.trySendBlocking(Frame.Text(message))
        }

        override fun close() = Unit
    }
    MirrorSession(node, peer, SerialScheduler(ForkJoinPool.commonPool())).use { session ->
        for (frame in incoming) session.receive((frame as Frame.Text).readText())
    }
}

private const val PAGE = """<!doctype html><main></main><p class="problem"></p>
<script type="module">
  import { MirrorView } from "/live/view.js";
  const socket = new WebSocket("ws://" + location.host + "/socket");
  const problem = (text) => (document.querySelector(".problem").textContent = text);
  const view = new MirrorView(document.querySelector("main"), { send: (text) => socket.send(text), problem, ended: problem });
  socket.onmessage = (event) => view.receive(event.data);
</script>"""

/** From the next load on, each message takes [millis] on its way, in each direction. */
internal fun Page.delaySockets(millis: Int) {
    addInitScript(
        """
        window.WebSocket = class extends WebSocket {
          send(message) { setTimeout(() => super.send(message), $millis); }
          set onmessage(listener) { super.onmessage = (event) => setTimeout(listener, $millis, event); }
        };
        """,
    )
}

/** Types fast, yet for long enough that answers to the first keys arrive among the later ones. */
internal fun Locator.typeFast(text: String) = pressSequentially(text, Locator.PressSequentiallyOptions().setDelay(25.0))

internal fun Locator.caret() = evaluate("field => field.selectionStart") as Int
