package dev.hookline.playground.live

/** The way to a session's `LiveView`. Calls never overlap, and may block to slow the session. */
internal interface Peer {
    /** Delivers one message, after those before it. */
    fun send(message: String)

    /** The last message has been sent and every cleanup has run. */
    fun close()
}
