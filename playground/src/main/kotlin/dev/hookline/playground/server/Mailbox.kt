package dev.hookline.playground.server

import kotlinx.coroutines.channels.Channel
import java.util.concurrent.atomic.AtomicLong

/** Messages on their way to a reader that may be slow. Posting never waits, and what is held is bounded. */
internal class Mailbox(private val maxLength: Int) {
    private val messages = Channel<String>(Channel.UNLIMITED)
    private val length = AtomicLong()

    /** False, and the message is dropped, if too much is waiting already. */
    fun post(message: String): Boolean {
        if (length.get() > maxLength) return false
        length.addAndGet(message.length.toLong())
        messages.trySend(message)
        return true
    }

    /** Hands each message to [deliver] in order, until it is cancelled. */
    suspend fun drain(deliver: suspend (String) -> Unit) {
        for (message in messages) {
            deliver(message)
            length.addAndGet(-message.length.toLong())
        }
    }
}
