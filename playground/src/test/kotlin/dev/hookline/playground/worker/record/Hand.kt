package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.Change
import dev.hookline.playground.mirror.Edit
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.Measure
import dev.hookline.playground.mirror.Mouse
import dev.hookline.playground.mirror.Shape
import dev.hookline.playground.mirror.ToBrowser
import dev.hookline.playground.mirror.wire
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Record
import dev.hookline.playground.protocol.Recorded
import dev.hookline.playground.protocol.RecordedStage
import dev.hookline.playground.protocol.TestStatus
import dev.hookline.playground.protocol.ViewMessage
import dev.hookline.playground.protocol.ViewReport
import dev.hookline.playground.worker.Bench
import org.assertj.core.api.Assertions.assertThat

/** Records what [act] does, and gives the finished test, which has passed as it would in the user's project. */
internal fun Bench.record(act: Hand.() -> Unit): Recorded {
    send(Record(true))
    Hand(this).act()
    send(Record(false))
    val test = last<Recorded>()
    assertThat(test.stage).isEqualTo(RecordedStage.WRITTEN)
    assertThat(testOutside(test.source).map { it.status to it.message })
        .describedAs(test.source).containsExactly(TestStatus.PASSED to "")
    return test
}

/** Checks that [test] fails on this [source]. */
internal fun Bench.assertCatches(test: Recorded, source: String) {
    assertThat(edit(source, fresh = true).test(test.source).map { it.status })
        .describedAs(source + test.source).containsExactly(TestStatus.FAILED)
}

/** Sends the reports that a browser makes of each gesture. An element is named by its text, label, id or tag. */
internal class Hand(val bench: Bench) {
    private var seq = live().filterIsInstance<ToBrowser.Start>().last().seq
    private val values = HashMap<Int, String>()
    private var focused = 0

    fun pass(millis: Long) = bench.wall.pass(millis)

    fun hover(name: String) {
        for (type in listOf("pointerover", "mouseover", "pointerenter", "mouseenter")) event(type, idOf(name))
    }

    fun down(name: String, button: Int = 0, x: Double = 0.0) {
        val id = idOf(name)
        event("pointerdown", id, mouse = Mouse(button, x = x))
        val cause = event("mousedown", id, mouse = Mouse(button, x = x))
        report(FromBrowser.Focus(++seq, cause, id))
        focused = id
    }

    fun up(name: String, x: Double = 0.0) = idOf(name).let { id ->
        for (type in listOf("pointerup", "mouseup")) event(type, id, mouse = Mouse(0, x = x))
    }

    fun click(name: String, vararg edits: (Int) -> Edit): Long {
        down(name)
        up(name)
        val id = idOf(name)
        return event("click", id, edits = edits.map { it(id) })
    }

    fun check(name: String) {
        val cause = click(name, { Edit.Flag(it, true) })
        val id = idOf(name)
        for (type in listOf("input", "change")) event(type, id, cause, edits = listOf(Edit.Flag(id, true)))
    }

    fun rightClick(name: String) {
        down(name, button = 2)
        event("contextmenu", idOf(name))
    }

    fun drag(from: String, to: String) {
        down(from)
        event("dragstart", idOf(from))
        for (type in listOf("dragenter", "dragover", "drop")) event(type, idOf(to))
        event("dragend", idOf(from))
    }

    fun type(text: String) = text.forEach { press("$it") { was -> was + it } }

    /** Presses a key where the user last clicked. It may [edit] the text there. */
    fun press(key: String, vararg modifiers: String, edit: ((String) -> String)? = null) {
        for (held in modifiers) event("keydown", focused, key = held, modifiers = setOf(held))
        val cause = event("keydown", focused, key = key, modifiers = modifiers.toSet())
        if (edit != null) input(focused, edit(values[focused].orEmpty()), cause)
        for (released in listOf(key) + modifiers) event("keyup", focused, key = released)
    }

    fun pick(name: String, value: String) = input(idOf(name), value, null)

    fun submit(cause: Long) = event("submit", idOf("form"), cause)

    fun goTo(path: String) = report(FromBrowser.Address(++seq, "http://localhost$path"))

    fun scrollTo(name: String) = report(FromBrowser.Measured(++seq, listOf(Measure(idOf(name), inView = true))))

    fun event(type: String, name: String) = event(type, idOf(name))

    private fun input(id: Int, value: String, cause: Long?) {
        event("input", id, cause, edits = listOf(Edit.Value(id, values[id].orEmpty(), value, value.length)))
        values[id] = value
    }

    private fun event(
        type: String,
        target: Int,
        cause: Long? = null,
        mouse: Mouse? = null,
        key: String = "",
        modifiers: Set<String> = emptySet(),
        edits: List<Edit> = emptyList(),
    ): Long {
        val bubbles = !type.endsWith("enter") || type == "dragenter"
        report(
            FromBrowser.Event(
                ++seq, cause, type, target, bubbles = bubbles, composed = true, cancelable = true, key = key,
                modifiers = modifiers, edits = edits, mouse = mouse, code = key,
            ),
        )
        return seq
    }

    private fun report(report: FromBrowser) =
        bench.send(ViewReport(bench.last<Mounted>().id, wire.encodeToString(report)))

    /** Of several that fit, it takes the one that came last. */
    private fun idOf(name: String): Int {
        val changes = live().filterIsInstance<ToBrowser.Patch>().flatMap { it.changes }
        val inserted = changes.filterIsInstance<Change.Insert>().flatMap { elementsIn(it.node) }
        return inserted.findLast { it.tag == name || it.attributes["aria-label"]?.trim() == name }?.id
            ?: bench.browser.idOf(name)
    }

    private fun elementsIn(shape: Shape): List<Shape.Element> =
        if (shape is Shape.Element) listOf(shape) + shape.children.flatMap(::elementsIn) else emptyList()

    private fun live() = bench.heard.takeLastWhile { it !is Mounted }.filterIsInstance<ViewMessage>()
        .map { wire.decodeFromString<ToBrowser>(it.data) }
}
