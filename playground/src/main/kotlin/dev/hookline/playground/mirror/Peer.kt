package dev.hookline.playground.mirror

/** Carries a session's messages to its `MirrorView`. Calls never overlap, and may block to slow the session. */
internal interface Peer {
    /** Delivers one message, after those before it. */
    fun send(message: String)

    /** The last message has been sent and every cleanup has run. */
    fun close()
}
