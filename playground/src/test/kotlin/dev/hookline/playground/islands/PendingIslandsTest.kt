package dev.hookline.playground.islands

import dev.hookline.html.Html.p
import dev.hookline.playground.mirror.Served
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import kotlin.time.Duration.Companion.minutes
import kotlin.time.TestTimeSource

class PendingIslandsTest {
    private val time = TestTimeSource()
    private val config = IslandsConfig().apply { timeSource = time }
    private val room = PendingIslands(config)

    private fun admit(html: String = "") = room.admit(Island(p(), Served(html, emptyList(), 0)))

    private fun claimable(tickets: List<String>) = tickets.map { room.claim(it) != null }

    @Test
    fun `an island expires by its own age`() {
        val old = admit()
        time += 1.minutes
        val young = admit()
        time += config.expiry - 1.minutes
        assertThat(claimable(listOf(old, young))).containsExactly(false, true)
    }

    @Test
    fun `the oldest make room when there are too many`() {
        config.maxWaiting = 2
        assertThat(claimable(List(3) { admit() })).containsExactly(false, true, true)
    }

    @Test
    fun `the oldest make room when there is too much markup, and a claim gives its room back`() {
        config.maxWaitingLength = 10
        repeat(2) { assertThat(claimable(List(3) { admit("12345") })).containsExactly(false, true, true) }
    }

    @Test
    fun `tickets have 192 bits, and no character of them is fixed`() {
        val tickets = List(100) { admit() }
        assertThat(tickets).doesNotHaveDuplicates().allMatch(Regex("[\\w-]{32}")::matches)
        assertThat((0..<32).map { place -> tickets.distinctBy { it[place] }.size }).allMatch { it > 16 }
    }
}
