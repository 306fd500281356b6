package dev.hookline.playground.mirror

/**
 * The sizes, in characters, beyond which a session ends.
 *
 * @property maxMessageLength of one message from the browser
 * @property maxBacklogLength of all messages that wait for a busy component
 * @property maxPatchLength of one message to the browser
 */
internal data class SessionLimits(
    val maxMessageLength: Int = 1_000_000,
    val maxBacklogLength: Int = 16_000_000,
    val maxPatchLength: Int = 16_000_000,
)
