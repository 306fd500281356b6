package dev.hookline.playground.mirror

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** A report of something that the user did. */
@Serializable
internal sealed interface FromBrowser {
    /** The report's number. Each is higher than the last. */
    val seq: Long

    /** The number of the event whose default action this is, if any. */
    val cause: Long?

    /** What has changed about the layout since the last report. */
    val measures: List<Measure>

    /** An event, with the state that it left controls in. */
    @Serializable
    @SerialName("event")
    data class Event(
        override val seq: Long,
        override val cause: Long? = null,
        val type: String,
        val target: Int,
        val related: Int? = null,
        val bubbles: Boolean = false,
        val composed: Boolean = false,
        val cancelable: Boolean = false,
        val key: String = "",
        val modifiers: Set<String> = emptySet(),
        val edits: List<Edit> = emptyList(),
        /** Whether the browser has put off the default action until [ToBrowser.Proceed]. */
        val held: Boolean = false,
        val mouse: Mouse? = null,
        val code: String = "",
        val repeat: Boolean = false,
        val inputType: String = "",
        val data: String = "",
        val transfer: Transfer = Transfer(),
        override val measures: List<Measure> = emptyList(),
    ) : FromBrowser

    /** The focus went to [target], or left the component for null. */
    @Serializable
    @SerialName("focus")
    data class Focus(
        override val seq: Long,
        override val cause: Long? = null,
        val target: Int? = null,
        override val measures: List<Measure> = emptyList(),
    ) : FromBrowser

    /** The browser itself has opened or closed a dialog or a popover, perhaps for the button [invoker]. */
    @Serializable
    @SerialName("layer")
    data class Toggled(
        override val seq: Long,
        override val cause: Long? = null,
        val id: Int,
        val layer: Layer,
        val invoker: Int? = null,
        override val measures: List<Measure> = emptyList(),
    ) : FromBrowser

    /** News of the window, which follows from no event. */
    @Serializable
    sealed interface OfWindow : FromBrowser {
        override val cause: Long? get() = null
    }

    @Serializable
    @SerialName("measured")
    data class Measured(override val seq: Long, override val measures: List<Measure> = emptyList()) : OfWindow

    /** The answer to a media query that is watched. */
    @Serializable
    @SerialName("media")
    data class Media(
        override val seq: Long,
        val query: String,
        val matches: Boolean,
        override val measures: List<Measure> = emptyList(),
    ) : OfWindow

    /** Something other than this session has changed the address. */
    @Serializable
    @SerialName("address")
    data class Address(override val seq: Long, val url: String, override val measures: List<Measure> = emptyList()) :
        OfWindow

    /** The oldest [Change.Copy] has been done, or has met with a [refusal]. */
    @Serializable
    @SerialName("copied")
    data class Copied(
        override val seq: Long,
        val refusal: String? = null,
        override val measures: List<Measure> = emptyList(),
    ) : OfWindow
}

/** The state of one control in the browser. */
@Serializable
internal sealed interface Edit {
    val id: Int

    /** A field went from [was] to [value], leaving the caret, if it has one, at [caret]. */
    @Serializable
    @SerialName("value")
    data class Value(override val id: Int, val was: String, val value: String, val caret: Int? = null) : Edit

    /** Whether a control is checked, selected or open. */
    @Serializable
    @SerialName("flag")
    data class Flag(override val id: Int, val on: Boolean) : Edit
}
