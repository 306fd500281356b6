package dev.hookline.playground.mirror

import dev.hookline.Hooks.*
import dev.hookline.element.BrowserHooks.useLocation
import dev.hookline.element.Component
import dev.hookline.html.EventType
import dev.hookline.html.Html.*
import dev.hookline.html.Node
import dev.hookline.internal.engine.SerialScheduler
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class MirrorSessionTest {
    private val log = mutableListOf<String>()

    @Test
    fun `events that arrive together each meet the render before them`() {
        val tab = Tab {
            val count = useState(0)
            button("${count.get()}").id("it").onClick { count.set(count.get() + 1) }
        }
        repeat(3) { tab.report("click") }
        tab.run()
        assertThat(tab.browser.toString()).contains("button{id=it}[3")
        assertThat((tab.received.last() as ToBrowser.Patch).ack).isEqualTo(3)
    }

    @Test
    fun `an accepted edit is not echoed, and a rewritten one is mended`() {
        val tab = Tab {
            val text = useState("")
            input().id("it").value(text.get()).onInput { text.set(it.value().uppercase()) }
        }
        tab.report("input", Edit.Value(tab.id, "", "A", 1))
        assertThat(tab.run()).isEmpty()
        tab.report("input", Edit.Value(tab.id, "A", "Ab", 2))
        assertThat(tab.run()).containsExactly(Change.Value(tab.id, "AB"))
        // The browser passed over that patch, having typed on, so it is told again.
        tab.report("compositionend", Edit.Value(tab.id, "Ab", "Ab", 2))
        assertThat(tab.run()).containsExactly(Change.Value(tab.id, "AB"))
    }

    @Test
    fun `what follows from a prevented event is left out and undone`() {
        val tab = Tab {
            input().id("it").type("checkbox").onClick { it.preventDefault() }.onChange { log += "change" }
        }
        val click = tab.report("click", Edit.Flag(tab.id, true))
        tab.report("change", Edit.Flag(tab.id, true), cause = click)
        assertThat(tab.run()).containsExactly(Change.Flag(tab.id, false))
        assertThat(log).isEmpty()
    }

    @Test
    fun `a second click on a button that has gone or been disabled does nothing`() {
        for (spent in listOf(p("sent"), button("Send").disabled(true).onClick { log += "again" })) {
            log.clear()
            val tab = Tab {
                val sent = useState(false)
                if (sent.get()) {
                    spent
                } else {
                    button("Send").id("it").onClick {
                        log += "sent"
                        sent.set(true)
                    }
                }
            }
            repeat(2) { tab.report("click") }
            tab.run()
            assertThat(log).containsExactly("sent")
            assertThat(tab.closed).isFalse()
        }
    }

    @Test
    fun `a field's change is heard once, though the focus then leaves`() {
        val tab = Tab { input().id("it").onChange { log += it.value() } }
        tab.send(FromBrowser.Focus(++tab.seq, target = tab.id))
        tab.report("input", Edit.Value(tab.id, "", "a", 1))
        tab.report("change", Edit.Value(tab.id, "a", "a", 1))
        tab.send(FromBrowser.Focus(++tab.seq))
        assertThat(tab.run()).isEmpty()
        assertThat(log).containsExactly("a")
    }

    @Test
    fun `a throw in a listener is shown and the component goes on`() {
        val tab = Tab { button("Go").id("it").onClick { error("no stock") } }
        repeat(2) { tab.report("click") }
        tab.run()
        assertThat(tab.received.filterIsInstance<ToBrowser.Problem>()).hasSize(2).allSatisfy {
            assertThat(it.message).contains("no stock", "MirrorSessionTest.kt")
        }
        assertThat(tab.closed).isFalse()
    }

    @Test
    fun `a throw in a render ends the session with that error`() {
        assertThat(Tab { error("no layout") }.endReason()).contains("IllegalStateException: no layout")
    }

    @Test
    fun `closing runs the cleanups once and silences the session`() {
        val tab = Tab {
            useEffect(deps()) { onCleanup { log += "cleanup" } }
            button("Go").id("it").onClick { log += "click" }
        }
        repeat(2) { tab.session.close() }
        tab.report("click")
        assertThat(tab.endReason()).isEqualTo("The session was closed.")
        assertThat(log).containsExactly("cleanup")
    }

    @Test
    fun `a message that is no report ends the session`() {
        val event = """{"kind":"event","seq":1,"type":"click""""
        for (message in listOf("", "null", "[]", "{", """{"kind":"eval"}""", "$event}", """$event,"target":"x"}""")) {
            val tab = Tab { p("") }
            tab.session.receive(message)
            assertThat(tab.endReason()).startsWith("A message is no report of the page's")
        }
    }

    @Test
    fun `reports out of order end the session`() {
        val tab = Tab { p("") }
        repeat(2) { tab.send(FromBrowser.Focus(seq = 5)) }
        assertThat(tab.endReason()).startsWith("Report 5 came after report 5.")
    }

    @Test
    fun `the page cannot send a custom event`() {
        val tab = Tab { p("").id("it").on(EventType.named<Int>("paid")) { log += "paid" } }
        tab.report("paid")
        assertThat(tab.endReason()).isEqualTo("The page may not send events of type \"paid\".")
        assertThat(log).isEmpty()
    }

    @Test
    fun `details that no browser would send end the session`() {
        val paste = """{"kind":"event","seq":1,"type":"paste","target":0,"""
        val measured = """{"kind":"measured","seq":1,"measures":"""
        val reasons = mapOf(
            """$paste"transfer":{"files":[{"name":"a","type":"","base64":"?"}]}}""" to "base64",
            """$paste"transfer":{"types":${List(65) { "\"$it\"" }}}}""" to "over 64 types",
            """$paste"mouse":{"x":1e999}}""" to "no report",
            """$measured[{"id":0,"width":-1}]}""" to "A size is negative",
            """$measured[{"id":0,"selection":{"start":2,"end":1}}]}""" to "from 2 to 1",
            """$measured${List(257) { """{"id":0}""" }}}""" to "the limit is 256",
            """{"kind":"event","seq":1,"type":"click","target":-1}""" to "may not send events",
        )
        for ((message, reason) in reasons) {
            assertThat(Tab { p("") }.apply { session.receive(message) }.endReason()).contains(reason)
        }
    }

    @Test
    fun `news of the window that fits nothing changes nothing`() {
        val tab = Tab { p(useLocation().path()).id("it") }
        tab.send(FromBrowser.Address(++tab.seq, "http://elsewhere.test/a"))
        tab.send(FromBrowser.Address(++tab.seq, "http://["))
        tab.send(FromBrowser.Media(++tab.seq, "(unwatched)", true))
        tab.send(FromBrowser.Copied(++tab.seq))
        Layer.entries.forEach { tab.send(FromBrowser.Toggled(++tab.seq, id = tab.id, layer = it)) }
        val measures = listOf(Measure(WINDOW_ID), Measure(404), Measure(tab.id, selection = Measure.Selection(0, 9)))
        tab.send(FromBrowser.Measured(++tab.seq, measures))
        assertThat(tab.run()).isEmpty()
        assertThat(tab.received.last()).isEqualTo(ToBrowser.Patch(tab.seq, emptyList()))
    }

    @Test
    fun `edits that fit no control change nothing`() {
        val tab = Tab { p("").id("it") }
        tab.report("input", Edit.Value(tab.id, "", "a", 99), Edit.Flag(tab.id, true), Edit.Flag(404, true))
        assertThat(tab.run()).isEmpty()
        assertThat(tab.closed).isFalse()
    }

    @Test
    fun `each limit ends the session and is named`() {
        val long = Tab(SessionLimits(maxMessageLength = 10)) { p("") }
        long.session.receive("x".repeat(11))
        assertThat(long.endReason()).isEqualTo("A message has 11 characters, and the limit is 10.")

        val busy = Tab(SessionLimits(maxBacklogLength = 300)) { p("").id("it") }
        repeat(10) { busy.report("click").also { busy.run() } }
        assertThat(busy.closed).isFalse()
        repeat(10) { busy.report("click") }
        assertThat(busy.endReason()).contains("over 300 characters of events wait")

        val flooded = Tab(SessionLimits(maxBacklogLength = 300)) { p("") }
        repeat(10) { flooded.session.receive("") }
        assertThat(flooded.endReason()).contains("over 300 characters of events wait")

        val big = Tab(SessionLimits(maxPatchLength = 1_000)) { p("x".repeat(1_000)) }
        assertThat(big.endReason()).contains("the limit is 1000")
    }

    @Test
    fun `half a surrogate pair survives UTF-8`() {
        assertThat(Tab { p("😀".take(1) + "😀") }.browser.toString()).contains("😀".take(1) + "😀")
    }

    /** A session whose work waits for [run]. Reports go to the element whose id is `it`. */
    private class Tab(limits: SessionLimits = SessionLimits(), render: () -> Node) : Peer {
        private val tasks = ArrayDeque<Runnable>()
        val received = mutableListOf<ToBrowser>()
        val browser = ModelBrowser()
        val session =
            MirrorSession(Component.hostless("Test").render { render() }, this, SerialScheduler(tasks::add), limits)
        val id by lazy { browser.idOf("it") }
        var seq = 0L
        var closed = false

        init {
            run()
        }

        /** Does all that is due, and gives the changes that came of it. */
        fun run(): List<Change> {
            val before = received.size
            while (tasks.isNotEmpty()) tasks.removeFirst().run()
            return received.drop(before).filterIsInstance<ToBrowser.Patch>().flatMap {
                it.changes
            }.onEach(browser::apply)
        }

        fun report(type: String, vararg edits: Edit, cause: Long? = null): Long {
            send(FromBrowser.Event(++seq, cause, type, id, bubbles = true, cancelable = true, edits = edits.asList()))
            return seq
        }

        fun send(report: FromBrowser) = session.receive(wire.encodeToString(report))

        fun endReason(): String {
            run()
            assertThat(closed).isTrue()
            return (received.last() as ToBrowser.End).message
        }

        override fun send(message: String) {
            received += wire.decodeFromString<ToBrowser>(String(message.toByteArray()))
        }

        override fun close() {
            closed = true
        }
    }
}
