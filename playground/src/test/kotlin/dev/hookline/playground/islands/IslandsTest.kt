package dev.hookline.playground.islands

import dev.hookline.Hooks.*
import dev.hookline.async.AsyncHooks.useFutureValue
import dev.hookline.html.Html.*
import dev.hookline.html.Node
import dev.hookline.playground.mirror.ToBrowser
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Test
import java.net.http.WebSocket
import java.net.http.WebSocketHandshakeException
import java.nio.ByteBuffer
import java.util.concurrent.CompletableFuture
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeoutException
import java.util.concurrent.atomic.AtomicInteger
import kotlin.time.Duration.Companion.milliseconds

class IslandsTest {
    private val sites = mutableListOf<Site>()
    private val cleanups = LinkedBlockingQueue<Unit>()
    private val counter = component {
        val count = useState(0)
        useEffect(deps()) { onCleanup { cleanups.put(Unit) } }
        button("Count ${count.get()}").id("it").onClick { count.set(count.get() + 1) }
    }

    private fun serve(node: Node = counter, configure: IslandsConfig.() -> Unit = {}) =
        Site(configure) { island(node) }.also(sites::add)

    @AfterEach
    fun stop() = sites.forEach(Site::close)

    @Test
    fun `a page has what its island loads, and may not be cached`() {
        val loaded = component { p(useFutureValue(deps()) { CompletableFuture.supplyAsync { "pike & carp" } }) }
        val page = Site { island(suspense(p("Loading"), loaded)) + island(counter) }.use { it.fetch() }
        assertThat(page.body()).contains("<p>pike &amp; carp</p>", "Count 0").doesNotContain("Loading")
        assertThat(page.headers().allValues("Cache-Control")).containsExactly("no-store")
    }

    @Test
    fun `islands of one page have different ids`() {
        val field = component { input().id(useId()) }
        val page = Site { island(field) + island(field) }.use { it.fetch().body() }
        assertThat(Regex("<input id=\"[^\"]+").findAll(page).map { it.value }.toSet()).hasSize(2)
    }

    @Test
    fun `the script is found under the application's root path`() {
        Site(root = "/shop") { "" }.use { site ->
            val source = site.fetch("/shop/").body().substringAfter("src=\"").substringBefore('"')
            assertThat(site.fetch(source).body()).contains("customElements.define")
        }
    }

    @Test
    fun `only the browser's modules are served`() {
        val site = serve()
        val paths =
            listOf("live/view.js", "live/none.js", "islands/Shutdown.class", "page/main.js", "live/../page/main.js")
        assertThat(paths.filter { site.fetch("$BASE_PATH/$it").statusCode() == 200 }).containsExactly("live/view.js")
    }

    @Test
    fun `a click is answered with a patch`() {
        val visitor = Visitor(serve()).alive()
        visitor.click("it")
        assertThat(visitor.await<ToBrowser.Patch>().toString()).contains("Count 1")
    }

    @Test
    fun `another origin or none is refused, and does not spend the ticket`() {
        val site = serve()
        val ticket = site.ticket()
        for (origin in listOf(
            "http://other.example",
            site.origin + "0",
            "null",
            null,
        )) {
            assertForbidden(site, ticket, origin)
        }
        Visitor(site, ticket).alive()
    }

    @Test
    fun `allowed origins replace the host's own`() {
        val site = serve { allowedOrigins = setOf("https://shop.example") }
        assertForbidden(site, site.ticket(), site.origin)
        Visitor(site, origin = "https://shop.example").alive()
    }

    @Test
    fun `a ticket works once, and a made-up one never`() {
        val site = serve()
        val ticket = site.ticket()
        Visitor(site, ticket).alive()
        assertThat(Visitor(site, ticket).closeCode()).isEqualTo(4404)
        assertThat(Visitor(site, "unknown").closeCode()).isEqualTo(4404)
    }

    @Test
    fun `a connection over the limit is refused until a page closes`() {
        val site = serve { maxConnections = 1 }
        val first = Visitor(site).alive()
        val ticket = site.ticket()
        assertThat(Visitor(site, ticket).closeCode()).isEqualTo(1013)
        first.socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
        cleanups.next()
        awaitPlace(site, ticket)
    }

    @Test
    fun `a connection that breaks, or a server that stops, runs the cleanups`() {
        val site = serve()
        val visitors = List(2) { Visitor(site).alive() }
        visitors.first().socket.abort()
        cleanups.next()
        site.close()
        cleanups.next()
    }

    @Test
    fun `a message that is too long, binary or no report ends the island`() {
        val site = serve()
        val long = Visitor(site).alive().apply { send("x".repeat(200_001)) }
        assertThat(long.await<ToBrowser.End>().message).contains("the limit is 200000")
        val malformed = Visitor(site).alive().apply { send("""{"type": "run"}""") }
        assertThat(malformed.await<ToBrowser.End>().message).contains("no report")
        val binary = Visitor(site).alive().apply { socket.sendBinary(ByteBuffer.allocate(1), true) }
        assertThat(binary.closeCode()).isEqualTo(1003)
        Visitor(site).alive().send("x".repeat(MAX_FRAME_BYTES.toInt() + 1))
        repeat(4) { cleanups.next() }
    }

    @Test
    fun `an error goes to the log and not to the page`() {
        val site = serve(button().id("it").onClick { error("password") })
        val visitor = Visitor(site).alive().apply { click("it") }
        assertThat(visitor.await<ToBrowser.Problem>().message).doesNotContain("password").contains("log")
        assertThat(site.errors.next()).hasMessage("password")
    }

    @Test
    fun `a load that never ends fails the call`() {
        val stuck = component { p(useFutureValue(deps()) { CompletableFuture<String>() }) }
        Site({ loadTimeout = 1.milliseconds }) { "${runCatching { island(stuck) }.exceptionOrNull()}" }.use {
            assertThat(it.fetch().body()).contains(TimeoutException::class.java.name)
        }
    }

    @Test
    fun `a load that never ends after connecting closes the socket`() {
        val loads = AtomicInteger()
        val stuckLater = component {
            p(
                useFutureValue(deps()) {
                    CompletableFuture<String>().apply {
                        if (loads.getAndIncrement() == 0) complete("a")
                    }
                },
            )
        }
        lateinit var config: IslandsConfig
        val site = serve(stuckLater) { config = this }
        val ticket = site.ticket()
        config.loadTimeout = 1.milliseconds
        assertThat(Visitor(site, ticket).closeCode()).isEqualTo(1011)
    }

    @Test
    fun `a bad setting is named`() {
        assertThatThrownBy { serve { maxConnections = 0 } }.hasMessageContaining("maxConnections must be positive")
        assertThatThrownBy { serve { allowedOrigins = setOf("https://shop.example/") } }.hasMessageContaining("no path")
    }

    private fun assertForbidden(site: Site, ticket: String, origin: String?) {
        val refusal = runCatching { Visitor(site, ticket, origin) }.exceptionOrNull()?.cause
        assertThat((refusal as? WebSocketHandshakeException)?.response?.statusCode()).`as`("$origin").isEqualTo(403)
    }

    /** A place is given back a moment after the last cleanup. */
    private fun awaitPlace(site: Site, ticket: String) =
        assertThat((1..100).any { Visitor(site, ticket).isAdmitted() }).isTrue()
}
