package dev.hookline.playground.server

import com.microsoft.playwright.Browser
import dev.hookline.playground.chromium
import dev.hookline.playground.expect
import dev.hookline.playground.page.PlaygroundTab
import dev.hookline.playground.page.PlaygroundTest
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import kotlin.io.path.createParentDirectories
import kotlin.io.path.writeText

internal class GuardsInBrowserTest : PlaygroundTest() {
    private val options = LaunchOptions(port = 0, secretFile = secretFile)

    private fun PlaygroundTab.expectTold(text: String) = expect(this["body"]).containsText(text)

    private fun PlaygroundTab.expectShown(text: String) {
        write(showing(text))
        expect(preview).hasText(text)
    }

    @Test
    fun `each way that a program goes astray is named, and the next run works`() = inTab {
        val endings =
            mapOf(
                "System.exit(3);" to "exited with status 3",
                "var all = new ArrayList<byte[]>(); while (Boolean.TRUE) all.add(new byte[1 << 24]);" to
                    "ran out of memory",
                "while (Boolean.TRUE) System.out.println(\"x\".repeat(500));" to "flooded the console",
                LOOP to "did not answer for 10 seconds",
            )
        for ((statements, reason) in endings) {
            write(showing("never", statements))
            expectTold(reason)
            expectShown("next ${statements.length}")
        }
    }

    @Test
    fun `a long source, a long message and one tab too many are each refused`() {
        PlaygroundServer(options, ServerLimits(maxSourceLength = 5_000, maxMessageLength = 9_000, maxWorkers = 1)).use {
            val first = open(it.address)
            first.expectShown("first")
            open(it.address).expectTold("The limit of 1 running tabs is reached")
            first.page.bringToFront()
            first.write("/".repeat(5_001))
            first.expectTold("The source has 5,001 characters, and the limit is 5,000.")
            first.write("/".repeat(9_001))
            first.expectTold("and the limit is 9000")
            expect(first.preview).hasText("first")
        }
    }

    @Test
    fun `a page of another origin gets no socket, even with the secret`() {
        val port = server.address.port
        val opens = """address => new Promise(done => Object.assign(new WebSocket(address), {
            onopen: () => done(true), onerror: () => done(false) }))"""
        // The content policy would hold the attempt back before the server saw it.
        chromium.newPage(Browser.NewPageOptions().setBypassCSP(true)).use { page ->
            for ((origin, expected) in mapOf("localhost" to true, "127.0.0.1" to false)) {
                page.navigate("http://$origin:$port/api/names")
                assertThat(page.evaluate(opens, "ws://localhost:$port/socket?${server.address.query}"))
                    .isEqualTo(expected)
            }
        }
    }

    @Test
    fun `a watched file is shown with each save, and can be run again after Stop`(@TempDir folder: Path) {
        fun save(name: String, text: String) =
            folder.resolve(name).createParentDirectories().writeText("\uFEFFpackage shop;\r\n$text\r\n")
        save("shop/Price.java", "class Price { static String text = \"one\"; }")
        save(
            "shop/Card.java",
            "class Card { static Object preview() { return dev.hookline.html.Html.p(Price.text); } }",
        )
        PlaygroundServer(options.copy(watch = folder)).use {
            with(open(it.address)) {
                expect(preview).hasText("one")
                save("shop/Price.java", "class Price { static String text = \"two\"; }")
                expect(preview).hasText("two")
                click("Stop")
                expectTold("Stopped at your request.")
                write(code.replace("Price.text", "Price.text + 3"))
                expect(preview).hasText("two3")
            }
        }
    }
}
