package dev.hookline.playground.islands

import dev.hookline.Hooks.*
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.element.Component
import dev.hookline.html.Html.*
import dev.hookline.html.Node
import dev.hookline.playground.mirror.ToBrowser
import io.ktor.server.application.install
import io.ktor.server.websocket.WebSockets
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.RepeatedTest
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.Timeout
import java.util.concurrent.CountDownLatch
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit
import kotlin.time.Duration.Companion.milliseconds

/** One island's trouble stays its own. */
@Timeout(120)
class IslandIsolationTest {
    private val release = CountDownLatch(1)
    private val events = LinkedBlockingQueue<String>()

    @AfterEach
    fun unblock() = release.countDown()

    @Test
    fun `blocked listeners stop neither other routes nor other islands`() {
        // Ktor's dispatcher has 64 threads, or one for each core.
        val count = maxOf(64, Runtime.getRuntime().availableProcessors()) + 1
        val blocking = button().id("it").onClick {
            events.put("blocked")
            release.await()
        }
        Site { island(blocking) }.use { site ->
            List(count) { Visitor(site).alive() }.forEach { it.click("it") }
            repeat(count) { events.next() }
            assertThat(site.fetch("/away").body()).isEqualTo("At /away")
            Visitor(site).alive()
            release.countDown()
        }
    }

    @Test
    fun `a render that blocks fails only its own page`() {
        val stuck = component { p("${release.await(2, TimeUnit.MINUTES)}") }
        Site({ loadTimeout = 200.milliseconds }) { "${runCatching { island(stuck) }.exceptionOrNull()}" }.use { site ->
            repeat(3) { assertThat(site.fetch().body()).contains("TimeoutException") }
        }
    }

    @Test
    fun `pages that stop reading are dropped, also where Ktor's queues have no limit`() {
        val mostPatches = 2_000
        val flood = component {
            val count = useState(0)
            useEffect(deps()) { onCleanup { events.put("cleaned up") } }
            val timers = useScheduler()
            useEffect(deps(count.get())) {
                if (count.get() in 1..<mostPatches) {
                    timers.schedule(Runnable { count.set(count.get() + 1) }, 1, TimeUnit.MILLISECONDS)
                }
            }
            button("${count.get()}".padEnd(50_000)).id("it").onClick { count.set(1) }
        }
        Site(before = { install(WebSockets) }) { island(flood) }.use { site ->
            val visitors = List(5) { Visitor(site).alive().stopReading() }
            visitors.forEach { it.click("it") }
            // Sooner than a ping would find them.
            repeat(5) { assertThat(events.poll(25, TimeUnit.SECONDS)).isEqualTo("cleaned up") }
            Visitor(site).alive()
            visitors.forEach { it.socket.abort() }
        }
    }

    @Test
    fun `a message over the limit reaches a page that reads`() {
        val large = component {
            val length = useState(1)
            button("é".repeat(length.get())).id("it").onClick { length.set(3_000_000 + length.get()) }
        }
        Site { island(large) }.use { site ->
            val visitor = Visitor(site).alive().apply { click("it") }
            assertThat(visitor.await<ToBrowser.Patch>().toString().length).isGreaterThan(3_000_000)
        }
    }

    @Test
    fun `a server that stops waits for cleanups and for coroutines`() {
        val tidy = component {
            useEffect(deps()) { onCleanup { events.put("effect") } }
            useLaunchedEffect(deps()) {
                try {
                    events.put("started")
                    awaitCancellation()
                } finally {
                    withContext(NonCancellable) { delay(200) }
                    events.put("coroutine")
                }
            }
            p("a")
        }
        Site { island(tidy) }.use { site ->
            Visitor(site).alive()
            events.next()
        }
        assertThat(events).containsExactly("effect", "coroutine")
    }

    @Test
    fun `but not for good`() {
        val stubborn = component {
            useEffect(deps()) {
                onCleanup {
                    events.put("begun")
                    release.await()
                    events.put("finished")
                }
            }
            p("a")
        }
        Site({ stopTimeout = 100.milliseconds }) { island(stubborn) }.use { Visitor(it).alive() }
        assertThat(events.next()).isEqualTo("begun")
        assertThat(events).isEmpty()
    }

    @Test
    fun `a shared sheet is not sent again when the island comes alive`() {
        val card = Component.named("x-card").styles("b { top: 7px }").render { b("a") }
        val cards = component {
            val first = useState(true)
            div(if (first.get()) card else null, card, card, button().id("it").onClick { first.set(false) })
        }
        Site { island(cards) }.use { site ->
            assertThat(site.fetch().body()).containsOnlyOnce("7px")
            val visitor = Visitor(site).alive()
            assertThat(visitor.await<ToBrowser.Patch>().toString()).doesNotContain("7px")
            visitor.click("it")
            assertThat(visitor.await<ToBrowser.Patch>().toString()).containsOnlyOnce("7px")
        }
    }

    /** A first run is interpreted. Later ones have the larger stack frames of the JVM's quick compiler. */
    @RepeatedTest(3)
    fun `deep markup comes alive, and a deeper patch is sent`() {
        fun nest(depth: Int, node: Node) = (1..depth).fold(node) { inner, _ -> div(inner) }
        val deep = component {
            val opened = useState(false)
            div(
                button().id("it").onClick {
                    opened.set(true)
                },
                nest(500, p("a")),
                if (opened.get()) nest(1_500, p("far")) else null,
            )
        }
        Site { island(deep) }.use { site ->
            val visitor = Visitor(site).alive().apply { click("it") }
            assertThat(visitor.await<ToBrowser.Patch>().toString()).contains("far")
        }
    }
}
