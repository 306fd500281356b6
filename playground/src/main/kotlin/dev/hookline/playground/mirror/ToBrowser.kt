package dev.hookline.playground.mirror

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonPrimitive

/** The version of the messages, which protocol.js must share. */
internal const val PROTOCOL_VERSION = 2

// The ids of what is around the container, which protocol.js must share.
internal const val WINDOW_ID = -1
internal const val DOCUMENT_ID = -2
internal const val BODY_ID = -3

/** How messages are written in both directions. */
internal val wire = Json { classDiscriminator = "kind" }

private val LONE_SURROGATE = Regex("\\p{Cs}")

/** Escapes each half of a surrogate pair that stands alone in this JSON, since UTF-8 cannot carry it. */
internal fun String.escapeLoneSurrogates(): String = replace(LONE_SURROGATE) { "\\u" + it.value[0].code.toString(16) }

/** A message from a session to its view. */
@Serializable
internal sealed interface ToBrowser {
    fun encode(): String = wire.encodeToString(this).escapeLoneSurrogates()

    /**
     * The first message, with the types of [events] to report. The first report is number [seq] + 1.
     *
     * @property onDemand the types that are reported only while a [Change.Listen] names them
     * @property floods the types of which only the latest event is reported. Each such report gets a [Patch].
     * @property url the page's address
     */
    @Serializable
    @SerialName("start")
    data class Start(
        val version: Int,
        val maxMessageLength: Int,
        val events: Set<String>,
        val seq: Long = 0,
        val onDemand: Set<String> = emptySet(),
        val floods: Set<String> = emptySet(),
        val url: String? = null,
    ) : ToBrowser

    /** In place of [Start], for a container that holds markup from the server. [markup] says which nodes those are. */
    @Serializable
    @SerialName("adopt")
    data class Adopt(val start: Start, val markup: List<Change>) : ToBrowser

    /** No listener prevented the held event of report [seq], so its link or form may leave the page. */
    @Serializable
    @SerialName("proceed")
    data class Proceed(val seq: Long) : ToBrowser

    /** Changes to apply in order, made knowing the browser's reports up to number [ack]. */
    @Serializable
    @SerialName("patch")
    data class Patch(val ack: Long, val changes: List<Change>) : ToBrowser

    /** An error that the component outlives, such as a throw in a listener. */
    @Serializable
    @SerialName("problem")
    data class Problem(val message: String) : ToBrowser

    /** The last message, with the reason. */
    @Serializable
    @SerialName("end")
    data class End(val message: String) : ToBrowser
}

/** One step of a patch. Nodes go by ids, which are never used twice; the container's is 0. */
@Serializable
internal sealed interface Change {
    /** Puts a new subtree right after the node [after], or first. */
    @Serializable
    @SerialName("insert")
    data class Insert(val parent: Int, val after: Int? = null, val node: Shape) : Change

    @Serializable
    @SerialName("move")
    data class Move(val parent: Int, val after: Int? = null, val id: Int) : Change

    /** Removes a subtree and frees its ids. */
    @Serializable
    @SerialName("remove")
    data class Remove(val id: Int) : Change

    @Serializable
    @SerialName("text")
    data class Text(val id: Int, val text: String) : Change

    /** Sets an attribute, or removes it for null. */
    @Serializable
    @SerialName("attribute")
    data class Attribute(val id: Int, val name: String, val value: String? = null) : Change

    @Serializable
    @SerialName("property")
    data class Property(val id: Int, val name: String, val value: JsonPrimitive) : Change

    /** Gives [host] an empty shadow root, which can then be a parent. */
    @Serializable
    @SerialName("shadow")
    data class Shadow(val host: Int, val id: Int, val delegatesFocus: Boolean = false) : Change

    /** What a field holds. The browser ignores it if the user has edited the field since. */
    @Serializable
    @SerialName("value")
    data class Value(val id: Int, val value: String) : Change

    /** Whether a control is checked, selected or open. It is ignored when a [Value] would be. */
    @Serializable
    @SerialName("flag")
    data class Flag(val id: Int, val on: Boolean) : Change

    /** An element is a form control, and invalid unless [message] is empty. The message shows at [anchor]. */
    @Serializable
    @SerialName("validity")
    data class Validity(val id: Int, val message: String, val anchor: Int? = null) : Change

    /**
     * Moves the focus, or drops it for null, unless the user has moved it since. It [undoes] a move of the user's if a
     * listener prevented that.
     */
    @Serializable
    @SerialName("focus")
    data class Focus(val id: Int? = null, val undoes: Boolean = false) : Change

    /** Opens or closes a dialog or a popover, unless the user has done so since. */
    @Serializable
    @SerialName("layer")
    data class Toggle(val id: Int, val layer: Layer) : Change

    /** Which [types] of event have listeners, and which have them [outside], on the document or the window. */
    @Serializable
    @SerialName("listen")
    data class Listen(val types: Set<String>, val outside: Set<String>) : Change

    /** Whether an element listens for `contextmenu`, so that the browser's own menu stays shut over it. */
    @Serializable
    @SerialName("ownsMenu")
    data class OwnsMenu(val id: Int, val on: Boolean) : Change

    /** Whether a listener prevented the latest `dragover` on an element. */
    @Serializable
    @SerialName("takesDrag")
    data class TakesDrag(val id: Int, val on: Boolean) : Change

    /** What to report of an element from now on. */
    @Serializable
    @SerialName("watch")
    data class Watch(val id: Int, val size: Boolean, val inView: Boolean) : Change

    /** All the media queries to answer, now and on each change. */
    @Serializable
    @SerialName("watchMedia")
    data class WatchMedia(val queries: Set<String>) : Change

    /** A component uses the address. */
    @Serializable
    @SerialName("watchUrl")
    data object WatchUrl : Change

    @Serializable
    @SerialName("navigate")
    data class Navigate(val url: String, val replace: Boolean) : Change

    @Serializable
    @SerialName("go")
    data class Go(val steps: Int) : Change

    @Serializable
    @SerialName("scrollTo")
    data class ScrollTo(val id: Int, val left: Double, val top: Double) : Change

    @Serializable
    @SerialName("scrollIntoView")
    data class ScrollIntoView(val id: Int) : Change

    /** Selects a part of a field's text. It is ignored when a [Value] would be. */
    @Serializable
    @SerialName("select")
    data class Select(val id: Int, val start: Int, val end: Int) : Change

    /** Asks for a [FromBrowser.Copied]. */
    @Serializable
    @SerialName("copy")
    data class Copy(val text: String) : Change
}

/** A subtree as data, never as markup, so that text stays text. */
@Serializable
internal sealed interface Shape {
    @Serializable
    @SerialName("text")
    data class Text(val id: Int, val text: String) : Shape

    @Serializable
    @SerialName("element")
    data class Element(
        val id: Int,
        val tag: String,
        val svg: Boolean = false,
        val attributes: Map<String, String> = emptyMap(),
        val children: List<Shape> = emptyList(),
    ) : Shape
}
