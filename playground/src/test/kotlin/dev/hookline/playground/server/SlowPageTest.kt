package dev.hookline.playground.server

import dev.hookline.playground.protocol.Export
import dev.hookline.playground.protocol.Exported
import dev.hookline.playground.protocol.Language
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.util.concurrent.TimeUnit

internal class SlowPageTest : ServerTest(ServerLimits(maxUnreadBytes = 1_000_000)) {
    private val export = Export(Language.JAVA, "// " + "x".repeat(190_000))

    @Test
    fun `a page that falls behind is dropped, and one that reads is not`() {
        val slow = connect().apply { isReading = false }
        // Far more than the connection's own buffers hold.
        repeat(150) { slow.send(export) }
        slow.isReading = true
        slow.socket.request(1)
        assertThat(slow.closing.get(60, TimeUnit.SECONDS)).isEqualTo(1008 to "The page has fallen too far behind.")

        val quick = connect()
        repeat(20) {
            quick.send(export)
            quick.await<Exported>()
        }
    }
}
