package dev.hookline.playground.worker.record

import dev.hookline.html.FormFile
import dev.hookline.playground.mirror.Measure
import dev.hookline.test.dom.ColorScheme
import dev.hookline.test.dom.PageElement
import dev.hookline.test.dom.Screen
import java.time.Duration
import java.util.Base64
import kotlin.math.roundToInt

/** What a test can do, each as a [Call]. [harness] is the test's name for its screen or hook. */
internal class Verbs(private val dialect: Dialect, private val harness: String) {
    fun click(on: Target, held: String) = when (held) {
        "" -> call(on, "click") { click() }
        else -> call(on, "click", held) { click(held) }
    }

    fun doubleClick(on: Target) = call(on, "doubleClick") { doubleClick() }

    fun rightClick(on: Target) = call(on, "rightClick") { rightClick() }

    fun dispatch(on: Target, type: String) = call(on, "dispatch", type) { dispatch(type) }

    fun hover(on: Target) = call(on, "hover") { hover() }

    fun unhover(on: Target) = call(on, "unhover") { unhover() }

    fun pointerDown(on: Target) = call(on, "pointerDown") { pointerDown() }

    fun pointerMove(on: Target) = call(on, "pointerMove") { pointerMove() }

    fun pointerMove(on: Target, x: Double, y: Double) = pixels(on, "pointerMove", x, y) { pointerMove(it[0], it[1]) }

    fun pointerUp(on: Target) = call(on, "pointerUp") { pointerUp() }

    fun dragTo(from: Target, to: Target) =
        Call({ "${from.code}.dragTo(${to.code})" }) { from.find(it).dragTo(to.find(it)) }

    fun dropFiles(on: Target, files: List<FormFile>) =
        Call({ files.joinToString(", ", "${on.code}.dropFiles(", ")", transform = ::codeOf) }) {
            on.find(it).dropFiles(*files.toTypedArray())
        }

    fun wheel(on: Target, x: Double, y: Double) = pixels(on, "wheel", x, y) { wheel(it[0], it[1]) }

    fun focus(on: Target) = call(on, "focus") { focus() }

    /** With no target, this and [type] go wherever the focus is. */
    fun press(on: Target?, keys: String) =
        if (on == null) call("press", keys) { press(keys) } else call(on, "press", keys) { press(keys) }

    fun type(on: Target?, text: String) =
        if (on == null) call("type", text) { type(text) } else call(on, "type", text) { type(text) }

    fun keyDown(keys: String) = call("keyDown", keys) { keyDown(keys) }

    fun keyUp(keys: String) = call("keyUp", keys) { keyUp(keys) }

    fun paste(on: Target, text: String) = call(on, "paste", text) { paste(text) }

    /** Gives a field this text, wherever its caret is. */
    fun replaceText(on: Target, text: String) =
        if (text.isEmpty()) listOf(call(on, "clear") { clear() }) else listOf(press(on, "Control+a"), paste(on, text))

    fun pick(on: Target, value: String) = call(on, "pick", value) { pick(value) }

    fun select(on: Target, vararg values: String) = call(on, "select", *values) { select(*values) }

    fun deselect(on: Target, vararg values: String) = call(on, "deselect", *values) { deselect(*values) }

    fun scrollTo(on: Target, left: Double, top: Double) = pixels(on, "scrollTo", left, top) { scrollTo(it[0], it[1]) }

    fun scrollPage(left: Double, top: Double): Call {
        val to = rounded(left, top)
        return Call({ "screen.scrollTo(${to.joinToString(transform = dialect::pixels)})" }) {
            it.screen.scrollTo(to[0], to[1])
        }
    }

    fun setInView(on: Target, isInView: Boolean) = call(on, "setInView", isInView) { setInView(isInView) }

    fun setSize(on: Target, box: Measure) = pixels(on, "setSize", box.width, box.height) { setSize(it[0], it[1]) }

    fun setBox(on: Target, box: Measure) = pixels(on, "setBoundingBox", box.x, box.y, box.width, box.height) {
        setBoundingBox(it[0], it[1], it[2], it[3])
    }

    fun setViewport(width: Int, height: Int) = call("setViewport", width, height) { setViewport(width, height) }

    fun setColorScheme(scheme: ColorScheme) =
        Call({ "screen.setColorScheme(ColorScheme.${scheme.name})" }) { it.screen.setColorScheme(scheme) }

    fun setReducedMotion(isReduced: Boolean) = call("setReducedMotion", isReduced) { setReducedMotion(isReduced) }

    fun back() = call("back") { back() }

    fun forward() = call("forward") { forward() }

    fun advance(nanos: Long) =
        Call({ "$harness.advance(${dialect.duration(nanos)})" }) { it.harness.advance(Duration.ofNanos(nanos)) }

    private fun call(on: Target, verb: String, vararg arguments: Any, perform: PageElement.() -> Unit) =
        Call({ "${on.code}.$verb(${arguments.joinToString(transform = dialect::literal)})" }) { on.find(it).perform() }

    private fun call(verb: String, vararg arguments: Any, perform: Screen.() -> Unit) =
        Call({ "screen.$verb(${arguments.joinToString(transform = dialect::literal)})" }) { it.screen.perform() }

    private fun pixels(
        on: Target,
        verb: String,
        vararg lengths: Double,
        perform: PageElement.(List<Double>) -> Unit,
    ): Call {
        val short = rounded(*lengths)
        return Call({ "${on.code}.$verb(${short.joinToString(transform = dialect::pixels)})" }) {
            on.find(it).perform(short)
        }
    }

    /** A browser lays out in sixty-fourths of a pixel, so this drops only noise. */
    private fun rounded(vararg lengths: Double) = lengths.map { (it * 64).roundToInt() / 64.0 }

    private fun codeOf(file: FormFile): String {
        val isText = file.text().toByteArray().contentEquals(file.bytes())
        val content = when {
            isText -> dialect.literal(file.text())
            else -> "Base64.getDecoder().decode(${dialect.literal(Base64.getEncoder().encodeToString(file.bytes()))})"
        }
        return "FormFile.of(${dialect.literal(file.name())}, ${dialect.literal(file.type())}, $content)"
    }
}
