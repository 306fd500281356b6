package dev.hookline.playground.islands

import dev.hookline.html.Node
import dev.hookline.internal.server.ServerRender
import dev.hookline.playground.mirror.Served
import java.net.URI
import java.security.SecureRandom
import java.util.Base64
import kotlin.time.TimeMark

private const val TICKET_BYTES = 24

/** An island that has been rendered for the page at [url], and is not alive yet. */
internal class Island(val node: Node, val served: Served, val url: URI = ServerRender.DEFAULT_URL)

/** Keeps rendered islands until their browser connects, within the limits of [config]. Safe from any thread. */
internal class PendingIslands(private val config: IslandsConfig) {
    private class Entry(val island: Island, val deadline: TimeMark)

    private val random = SecureRandom()

    /** Oldest first. */
    private val entries = LinkedHashMap<String, Entry>()
    private var length = 0L

    /** Gives the ticket that claims [island]. Whoever has it acts as the page's user, so it cannot be guessed. */
    @Synchronized
    fun admit(island: Island): String {
        val ticket = Base64.getUrlEncoder().encodeToString(ByteArray(TICKET_BYTES).also(random::nextBytes))
        entries[ticket] = Entry(island, config.timeSource.markNow() + config.expiry)
        length += island.served.html.length
        sweep()
        return ticket
    }

    /** Hands an island over once. Null if the ticket has expired, was claimed before or is unknown. */
    @Synchronized
    fun claim(ticket: String): Island? {
        sweep()
        return remove(ticket)
    }

    /** Drops the expired islands, and then the oldest ones while a limit is exceeded. */
    @Synchronized
    fun sweep() {
        while (true) {
            val (ticket, oldest) = entries.entries.firstOrNull() ?: return
            val isCrowded = entries.size > config.maxWaiting || length > config.maxWaitingLength
            if (!isCrowded && oldest.deadline.hasNotPassedNow()) return
            remove(ticket)
        }
    }

    private fun remove(ticket: String) = entries.remove(ticket)?.island?.also { length -= it.served.html.length }
}
