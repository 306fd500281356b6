package dev.hookline.playground.mirror

import dev.hookline.html.Event
import dev.hookline.html.Event.Button
import dev.hookline.html.FormFile
import dev.hookline.test.dom.internal.host.ReportedEvent
import kotlinx.serialization.Serializable
import kotlinx.serialization.Transient
import java.util.Base64

/** The most types, and the most files, of one event. details.js must share it. */
private const val MAX_ITEMS = 64

/** The mouse, with the DOM's numbers for the [button] and the [buttons] that are held. */
@Serializable
internal data class Mouse(
    val button: Int = -1,
    val buttons: Int = 0,
    val x: Double = 0.0,
    val y: Double = 0.0,
    val clicks: Int = 0,
    val wheelX: Double = 0.0,
    val wheelY: Double = 0.0,
)

/** What is on the clipboard or being dragged. Until a drop, a browser tells only the [types]. */
@Serializable
internal data class Transfer(
    val types: List<String> = emptyList(),
    val texts: Map<String, String> = emptyMap(),
    val files: List<SentFile> = emptyList(),
) {
    init {
        require(types.size <= MAX_ITEMS && files.size <= MAX_ITEMS) { "It has over $MAX_ITEMS types or files." }
    }

    fun carried() = ReportedEvent.Carried(types.associateWith { texts[it].orEmpty() }, files.map(SentFile::file))
}

@Serializable
internal data class SentFile(val name: String, val type: String, val base64: String) {
    /** Decoded with the message, so that bad content makes that malformed. */
    @Transient
    val file: FormFile = FormFile.of(name, type, Base64.getDecoder().decode(base64))
}

/** The DOM gives 0, the left button, also for an event in which no button changes. */
private val BUTTON_EVENTS = Regex("(mouse|pointer)(down|up)|(dbl|aux)?click|contextmenu")

private val BUTTONS = listOf(Button.LEFT, Button.MIDDLE, Button.RIGHT)
private val HELD_BITS = mapOf(Button.LEFT to 1, Button.RIGHT to 2, Button.MIDDLE to 4)

internal fun FromBrowser.Event.mouse(): Event.Mouse {
    val sent = mouse ?: Mouse()
    return object : Event.Mouse {
        override fun button() = BUTTONS.getOrNull(sent.button)?.takeIf { BUTTON_EVENTS.matches(type) } ?: Button.NONE

        override fun isHeld(button: Button) = sent.buttons and (HELD_BITS[button] ?: 0) != 0

        override fun x() = sent.x

        override fun y() = sent.y

        override fun clickCount() = sent.clicks.coerceAtLeast(0)

        override fun wheelX() = sent.wheelX

        override fun wheelY() = sent.wheelY
    }
}

internal fun FromBrowser.Event.keyboard(): Event.Keyboard = object : Event.Keyboard {
    override fun code() = code

    override fun isRepeat() = repeat

    override fun inputType() = inputType
}
