package dev.hookline.playground.server

import dev.hookline.playground.protocol.*
import dev.hookline.playground.protocol.Record
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.Timeout
import kotlin.random.Random

private const val SEED = 6L
private const val MESSAGES = 1_500
private val ROUNDS = Integer.getInteger("soak.factor", 1)

private val SOUND =
    listOf(
        Run(1, Language.JAVA, "import java.io.File; /* c */ " + showing("a")),
        RunTest(1, Language.JAVA, "", "class T {}"),
        Export(Language.JAVA, "package a.b; import c.*; class Snippet { char c = '\"'; }"),
        Export(Language.KOTLIN, "@file:A(\"b\") package a import b as c fun d() = \"\${e}\""),
        ViewReport(1, """{"kind":"event","seq":1}"""),
        SetProp("value", "1"),
        SetClock(ClockAction.STEP, 1),
        ShowRender(1),
        Record(true),
    ).map { encodeMessage<FromPage>(it) }

private val PIECES =
    listOf(
        "null", "-1", "1e999", "\"", "\\", "\\\"", "\\ud800", "\\u0000", "\\r", "/*", "{", "}", ",", ":", "😀",
    ) +
        listOf("9".repeat(30), "[".repeat(20_000), "{\"a\":".repeat(5_000), "\"type\":\"ping\",")

@Tag("soak")
@Timeout(1_200)
internal class MessageFuzzTest : ServerTest() {
    private fun Random.damage(message: String): String = (0..<nextInt(3)).fold(message) { text, _ ->
        val start = nextInt(text.length + 1)
        val end = minOf(text.length, start + nextInt(6))
        text.replaceRange(start, end, if (nextBoolean()) PIECES.random(this) else "")
    }

    @Test
    fun `no damaged message closes the socket, ends the worker or spoils the next run`() {
        val client = connect()
        client.show(showing("before"), "before")
        val random = Random(SEED)
        repeat(ROUNDS) { round ->
            // Through UTF-8 and back, since a socket cannot carry half of a surrogate pair.
            repeat(MESSAGES) { client.sendText(random.damage(SOUND.random(random)).toByteArray().decodeToString()) }
            client.show(showing("after $round"), "after $round")
            assertThat(client.seen)
                .hasAtLeastOneElementOfType(Exported::class.java)
                .doesNotHaveAnyElementsOfTypes(Stopped::class.java)
            assertThat(client.seen.filterIsInstance<Refused>())
                .hasSizeGreaterThan(MESSAGES / 4)
                .allMatch { it.reason.length < 300 }
            client.seen.clear()
        }
    }
}
