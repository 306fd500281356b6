package dev.hookline.playground.mirror

import dev.hookline.Hooks.*
import dev.hookline.async.AsyncHooks.useFutureValue
import dev.hookline.element.Component
import dev.hookline.element.ServerRendering.renderToString
import dev.hookline.html.EventType
import dev.hookline.html.Html.*
import dev.hookline.html.Node
import dev.hookline.internal.engine.SerialScheduler
import dev.hookline.test.dom.internal.host.HostedElement
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.util.concurrent.CompletableFuture

class TakeoverTest {
    private val log = mutableListOf<String>()

    @Test
    fun `only events that reach a mounted listener are played`() {
        val tab = Tab { div(div(span().id("inside")).onClick {}, span().id("outside")) }
        tab.report("click", "inside")
        tab.report("click", "inside", bubbles = false)
        tab.report("click", "outside")
        tab.report("dblclick", "inside")
        tab.report("submit", "inside")
        assertThat(tab.played).containsExactly(1)
    }

    @Test
    fun `a listener that has been removed is no longer reached`() {
        val tab = Tab {
            val armed = useState(true)
            button().id("it").let { if (armed.get()) it.onClick { armed.set(false) } else it }
        }
        repeat(2) { tab.report("click", "it") }
        assertThat(tab.played).containsExactly(1)
    }

    @Test
    fun `a prevented event cancels what follows it through events that nothing hears`() {
        val tab = Tab { input().id("it").onKeyDown { it.preventDefault() }.onInput { log += "input" } }
        val press = tab.report("keypress", "it", cause = tab.report("keydown", "it"))
        tab.report("input", "it", cause = press)
        assertThat(log).isEmpty()
    }

    @Test
    fun `hover events are asked for only while something listens`() {
        val tab = Tab {
            val armed = useState(false)
            val button = button().id("it").on(EventType.named<Void?>("mouseout")) {}.onClick { armed.set(!armed.get()) }
            if (armed.get()) button.on(EventType.named<Void?>("mouseover")) {} else button
        }
        repeat(2) { tab.report("click", "it") }
        val changes = tab.received.filterIsInstance<ToBrowser.Patch>().flatMap { it.changes }
        assertThat(changes.filterIsInstance<Change.Listen>().map { it.types })
            .containsExactly(setOf("mouseout"), setOf("mouseout", "mouseover"), setOf("mouseout"))
    }

    @Test
    fun `the browser hears nothing until the loads are over`() {
        val load = CompletableFuture<String>()
        val tab = Tab("<p>pike</p>") { p(useFutureValue(deps()) { load }) }
        assertThat(tab.received).isEmpty()
        load.complete("pike")
        tab.run()
        assertThat(tab.received).singleElement().isInstanceOf(ToBrowser.Adopt::class.java)
    }

    @Test
    fun `markup that is out of date is mended and reported`() {
        val tab = Tab("<p>3 left</p>") { p("2 left") }
        assertThat((tab.received.last() as ToBrowser.Patch).changes).containsExactly(Change.Text(2, "2 left"))
        assertThat(log).singleElement().asString().contains("the markup had \"3 left\"")
    }

    private inner class Tab(html: String? = null, render: () -> Node) :
        Peer,
        SessionListener {
        private val tasks = ArrayDeque<Runnable>()
        private val browser = ModelBrowser()
        private var seq = 0L
        val received = mutableListOf<ToBrowser>()
        val played = mutableListOf<Long>()
        private val node = Component.hostless("Test").render { render() }
        private val served = Served(html ?: renderToString(node), emptyList(), 0) { log += it }
        private val session = MirrorSession(node, this, SerialScheduler(tasks::add), listener = this, served = served)

        init {
            run()
        }

        fun run() {
            while (tasks.isNotEmpty()) tasks.removeFirst().run()
        }

        fun report(type: String, id: String, bubbles: Boolean = true, cause: Long? = null): Long {
            val event = FromBrowser.Event(++seq, cause, type, browser.idOf(id), bubbles = bubbles, cancelable = true)
            session.receive(wire.encodeToString<FromBrowser>(event))
            run()
            return seq
        }

        override fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
            played += report.seq
        }

        override fun send(message: String) {
            received += wire.decodeFromString<ToBrowser>(message)
            (received.last() as? ToBrowser.Adopt)?.markup?.forEach(browser::apply)
        }

        override fun close() = Unit
    }
}
