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
    ) : FromBrowser

    /** The focus went to [target], or left the component for null. */
    @Serializable
    @SerialName("focus")
    data class Focus(override val seq: Long, override val cause: Long? = null, val target: Int? = null) : FromBrowser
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
