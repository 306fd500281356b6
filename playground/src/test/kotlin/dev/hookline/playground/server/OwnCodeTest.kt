package dev.hookline.playground.server

import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Hello
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.protocol.ViewMessage
import dev.hookline.playground.protocol.Watched
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import javax.tools.ToolProvider
import kotlin.io.path.deleteExisting
import kotlin.io.path.writeText

private val CARD =
    """
    package shop;

    import dev.hookline.element.Component;
    import dev.hookline.html.Html;

    public class Card {
      static final Component CARD = Component.named("shop-card").render(() -> Html.p("é " + shop.build.Price.text()));
    }
    """.trimIndent()

private fun price(text: String) =
    "package shop.build;\npublic class Price { public static String text() { return \"$text\"; } }"

internal class OwnCodeTest : ServerTest() {
    private fun Client.awaitText(text: String) = await<ViewMessage> { text in it.data }

    @Test
    fun `previews files as they are saved, in either language`() {
        val folder = newFolder()
        val client = connect(serve(options.copy(watch = folder)))
        assertThat(client.await<Hello>().watch).isTrue()
        assertThat(client.await<Refused>().reason).startsWith("There is no .java or .kt file under")

        folder.save("shop/build/Price.java", price("one"))
        client.await<Watched>()
        folder.save("shop/Card.java", "\uFEFF" + CARD.replace("\n", "\r\n"))
        assertThat(client.await<Watched>()).isEqualTo(Watched(Language.JAVA, "shop/Card.java", CARD))
        assertThat(client.awaitText("é one").run).isNegative()

        folder.resolve("shop/build/Price.java").writeText(price("two"))
        client.awaitText("é two")

        folder.save("shop/build/Price.java", price("\" + nope + \""))
        val broken = client.await<Diagnostics> { it.items.isNotEmpty() }
        assertThat(broken.file to broken.items.single().line).isEqualTo("shop/build/Price.java" to 2)

        folder.save(
            "shop/Tax.kt",
            "package shop\nfun tax() = \"taxed\"\nfun preview() = dev.hookline.html.Html.p(\"from \" + shop.build.Price.text())",
        )
        folder.save("shop/build/Price.java", price("\" + shop.TaxKt.tax() + \""))
        client.awaitText("from taxed")

        folder.save("shop/build/Price.java", price("three"))
        folder.resolve("shop/Tax.kt").deleteExisting()
        client.awaitText("é three")
    }

    @Test
    fun `the editor runs and tests a watched file among the others`() {
        val folder = newFolder()
        folder.save("shop/build/Price.java", price("one"))
        val client = connect(serve(options.copy(watch = folder)))
        client.await<Watched>()
        folder.save("shop/Card.java", CARD)
        client.awaitText("é one")
        client.show(CARD.replace("é", "edited"), "edited one")
        val test = "package shop; class CardTest { @Test void shows() { render(Card.CARD).get(byText(\"é one\")); } }"
        client.send(RunTest(9, Language.JAVA, CARD, test))
        assertThat(client.await<TestsDone>()).isEqualTo(TestsDone(9, passed = 1, failed = 0))
        client.show(showing("a snippet"), "a snippet")
    }

    @Test
    fun `leaves out build output, hidden files and module descriptors`() {
        val folder = newFolder()
        for (name in listOf(
            "pom.xml",
            "target/Old.java",
            ".git/A.java",
            "shop/.#Card.java",
            "module-info.java",
        )) {
            folder.save(name, "?")
        }
        folder.save("shop/Card.java", CARD)
        folder.save("shop/build/Price.java", price("one"))
        connect(serve(options.copy(watch = folder))).awaitText("é one")
    }

    @Test
    fun `reads a marked encoding, and refuses to guess another or to pass a limit`() {
        val folder = newFolder()
        folder.save("Card.java", CARD)
        val client =
            connect(serve(options.copy(watch = folder), ServerLimits(maxSourceLength = 500, maxWatchedFiles = 1)))
        client.await<Watched>()
        for (charset in listOf(Charsets.UTF_16LE, Charsets.UTF_16BE, Charsets.UTF_32LE, Charsets.UTF_32BE)) {
            folder.save("Card.java", "\uFEFF$CARD//$charset".toByteArray(charset))
            assertThat(client.await<Watched>().source).isEqualTo("$CARD//$charset")
        }
        fun refusal(name: String, bytes: ByteArray) = folder.save(name, bytes).let { client.await<Refused>().reason }
        assertThat(refusal("Card.java", CARD.toByteArray(Charsets.ISO_8859_1)))
            .isEqualTo("Line 7 of Card.java is not valid UTF-8. Save the file as UTF-8.")
        assertThat(refusal("Card.java", CARD.toByteArray(Charsets.UTF_16LE)))
            .startsWith("Line 1 of Card.java is not valid")
        assertThat(refusal("Card.java", " ".repeat(501).toByteArray()))
            .isEqualTo("Card.java has 501 characters, and the limit is 500.")
        assertThat(refusal("Card.java", ByteArray(5_000))).isEqualTo("Card.java is over the limit of 500 characters.")
        assertThat(refusal("Second.java", ByteArray(0))).contains("has over 1 source files")
    }

    @Test
    fun `snippets use the class path, whose compiler plugins and processors never start`() {
        val (sources, classes) = newFolder() to newFolder()
        sources.save("Price.java", price("from a library"))
        assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", "$classes", "$sources/Price.java"),
        ).isZero()
        // Looking either up would fail the compilation.
        classes.save("META-INF/services/com.sun.source.util.Plugin", "missing.Plugin")
        classes.save("META-INF/services/javax.annotation.processing.Processor", "missing.Processor")
        val client = connect(serve(options.copy(classPath = listOf(classes))))
        client.show("import shop.build.Price;\nstatic Node preview() { return p(Price.text()); }", "from a library")
        client.show("import shop.build.Price\nfun preview() = p(Price.text())", "from a library", Language.KOTLIN)
    }
}
