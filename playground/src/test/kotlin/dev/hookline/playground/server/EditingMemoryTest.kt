package dev.hookline.playground.server

import dev.hookline.playground.protocol.Console
import dev.hookline.playground.protocol.Language
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Timeout
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.EnumSource
import java.lang.management.ManagementFactory

private val EDITS = 5 * Integer.getInteger("soak.factor", 1)
private const val WARM_UP_EDITS = 2
private const val MEGABYTE = 1L shl 20

/** Each edit's code holds this much, so that even the short form shows one that is kept. */
private const val BALLAST = 4 * MEGABYTE

/** The server runs in this JVM, so its heap is the test's. */
@Tag("soak")
@Timeout(1_200)
internal class EditingMemoryTest : ServerTest() {
    private data class Heaps(val server: Long, val worker: Long)

    @ParameterizedTest
    @EnumSource
    fun `edits in a row leave the heaps of the server and the worker flat`(language: Language) {
        val client = connect()
        // Both, since the server warms up the other compiler in the background.
        Language.entries.forEach { client.edit(it, 0..<WARM_UP_EDITS) }
        val before = client.heaps()
        client.edit(language, WARM_UP_EDITS..<WARM_UP_EDITS + EDITS)
        val after = client.heaps()
        println("memory after $EDITS edits in $language: $before to $after")
        assertThat(after.worker).isLessThan(before.worker + 2 * BALLAST)
        assertThat(after.server).isLessThan(before.server + 16 * MEGABYTE)
    }

    private fun Client.edit(language: Language, numbers: IntRange) = numbers.forEach {
        show(if (language == Language.JAVA) javaEdit(it) else kotlinEdit(it), "edit $it", language)
        seen.clear()
    }

    private fun Client.heaps(): Heaps {
        val heap = "java.lang.management.ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()"
        // The worker's collector leaves dead objects in place, except on every fourth full run.
        run(showing("measured", "for (int i = 0; i < 4; i++) System.gc(); System.out.println($heap);"))
        val worker = await<Console>().text.toLong()
        System.gc()
        return Heaps(ManagementFactory.getMemoryMXBean().heapMemoryUsage.used, worker)
    }

    private fun javaEdit(number: Int) =
        """
        static final byte[] BALLAST = new byte[$BALLAST];
        record Count$number(int value) {}
        static final Component COUNTER = Component.named("x-counter").render(() -> {
          State<Integer> count = useState(0);
          var timers = useScheduler();
          useEffect(deps(), () -> count.update(n -> n + 1));
          useEffect(deps(), () -> timers.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.SECONDS));
          return button("edit $number " + new Count$number(count.get())).onClick(event -> count.set(0));
        });
        """

    private fun kotlinEdit(number: Int) =
        """
        val BALLAST = ByteArray($BALLAST)
        data class Count$number(val value: Int)
        val COUNTER = Component.named("x-counter").render {
            val count = useState(0)
            useEffect(deps()) { count.update { it + 1 } }
            useLaunchedEffect(deps()) { while (true) delay(1_000) }
            button("edit $number " + Count$number(count.get())).onClick { count.set(0) }
        }
        """
}
