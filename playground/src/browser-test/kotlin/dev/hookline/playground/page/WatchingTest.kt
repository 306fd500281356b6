package dev.hookline.playground.page

import com.microsoft.playwright.Locator
import dev.hookline.playground.expect
import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PlaygroundServer
import dev.hookline.playground.server.javaFile
import dev.hookline.playground.server.save
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import kotlin.io.path.deleteExisting

internal class WatchingTest : PlaygroundTest() {
    @TempDir
    lateinit var folder: Path

    private fun saveClass(name: String, members: String) =
        folder.save(name.replace('.', '/') + ".java", javaFile(name, members))

    /** A component that counts its clicks. */
    private fun saveCounter(name: String, label: String, more: String = "") = saveClass(
        name,
        """static final Component IT = Component.named("a-counter").render(() -> {
          var count = useState(0);
          return button("$label " + util.Words.unit() + count.get()).onClick(event -> count.set(count.get() + 1));
        });
        $more""",
    )

    private fun saveHelper(unit: String) = saveClass("util.Words", "public static String unit() { return $unit; }")

    private fun watching(steps: PlaygroundServer.() -> Unit) {
        saveHelper("\"#\"")
        saveCounter("shop.Alpha", "Alpha")
        PlaygroundServer(LaunchOptions(port = 0, watch = folder, secretFile = secretFile)).use(steps)
    }

    private val PlaygroundTab.notices: Locator get() = this["#notices"]

    private fun PlaygroundTab.shows(text: String) = expect(preview).hasText(text)

    private fun PlaygroundTab.press(vararg keys: String) = keys.forEach(page.keyboard()::press)

    @Test
    fun `saves are followed until a preview is chosen, which then has an address and stays`() = watching {
        with(open(address)) {
            shows("Alpha #0")
            val named = """static Node previewEmpty() { return p("Empty"); }
                static Node previewFull() { return IT; }"""
            saveCounter("shop.Beta", "Beta", named)
            shows("Empty")
            saveCounter("shop.Alpha", "Alpha!")
            shows("Alpha! #0")
            preview.locator("button").click()
            shows("Alpha! #1")
            saveHelper("\"no. \"")
            shows("Alpha! no. 1")
            expect(this["#project-list a span"]).hasText(arrayOf("IT", "IT", "previewEmpty", "previewFull"))

            this["#project-search"].fill("beta FULL")
            press("Enter")
            shows("Beta no. 0")
            assertThat(page.url()).endsWith("/?file=shop/Beta.java&preview=Beta.previewFull")
            preview.locator("button").click()
            shows("Beta no. 1")
            saveCounter("shop.Alpha", "Alpha?", "static Node previewNew() { return IT; }")
            this["#project-search"].fill("")
            expect(this["#project-list"]).containsText("previewNew")
            saveCounter("shop.Beta", "Beta!", named)
            shows("Beta! no. 1")
            expect(this["#project-list [aria-current]"]).hasText("previewFull")

            this["#preview-choice"].selectOption("Beta.previewEmpty")
            shows("Empty")
            page.goBack()
            shows("Beta! no. 0")
            page.goBack()
            expect(this["#project-follow"]).isChecked()
            shows("Empty")
            page.goForward()
            shows("Beta! no. 0")
            reload()
            shows("Beta! no. 0")

            page.setViewportSize(400, 700)
            expect(this["#project"]).isHidden()
            this["#open-project"].press("Enter")
            expect(this["#project-search"]).isFocused()
            press("ArrowDown", "Enter")
            shows("Alpha? no. 0")
            expect(this["#project"]).isHidden()
            expect(this["#open-project"]).isFocused()
        }
    }

    @Test
    fun `a save takes away no test, draft or link`() = watching {
        with(open(address)) {
            shows("Alpha #0")
            writeTest("// Alpha's test")
            saveCounter("shop.Beta", "Beta")
            expect(this["#project-list"]).containsText("Beta.java")
            saveCounter("shop.Alpha", "Alpha!")
            shows("Alpha! #0")
            assertThat(test).isEqualTo("// Alpha's test")
            this["#project-list a[title='Beta.IT']"].click()
            shows("Beta #0")
            assertThat(test).isEmpty()
            page.goBack()
            shows("Alpha! #0")
            assertThat(test).isEqualTo("// Alpha's test")

            val draft = code.replace("Alpha!", "Mine").trim()
            write(draft)
            saveCounter("shop.Beta", "Beta!")
            saveHelper("\"no. \"")
            shows("Mine no. 0")
            expect(this["#code-problems"]).isEmpty()
            reload()
            shows("Mine no. 0")
            val download = page.waitForDownload { click("Export") }
            assertThat(download.suggestedFilename()).isEqualTo("Alpha.java")
            assertThat(download.path()).hasContent(draft)

            val link = shareLink()
            append("// mid-wo")
            saveCounter("shop.Alpha", "Theirs")
            expect(notices).containsText("shop/Alpha.java was saved")
            page.keyboard().type("rd")
            assertThat(code).isEqualTo("$draft// mid-word")
            click("Open the saved file")
            shows("Theirs no. 0")
            assertThat(test).isEqualTo("// Alpha's test")

            page.navigate("about:blank")
            visit(link)
            expect(this["#project-list"]).containsText("Beta.java")
            saveCounter("shop.Beta", "Beta?")
            expect(notices).containsText("shop/Beta.java was saved")
            assertThat(code).isEqualTo(draft)
            expect(this["#held"]).isVisible()
        }
    }

    @Test
    fun `a notice or an error lasts as long as its cause`() = watching {
        with(open("$address&file=shop/Later.java")) {
            expect(notices).containsText("There is no shop/Later.java")
            saveCounter("shop.Later", "Later")
            shows("Later #0")
            expect(notices).isEmpty()

            folder.save("Latin.java", "// é".toByteArray(Charsets.ISO_8859_1))
            expect(notices).containsText("Line 1 of Latin.java is not valid UTF-8")
            folder.resolve("Latin.java").deleteExisting()
            expect(notices).isEmpty()

            saveHelper("nope")
            expect(this["#code-problems"]).containsText("util/Words.java")
            expect(this["#project-list"]).containsText("Alpha.java")
            saveHelper("\"no. \"")
            shows("Later no. 0")
            expect(this["#code-problems"]).isEmpty()

            folder.resolve("shop/Later.java").deleteExisting()
            expect(notices).containsText("There is no shop/Later.java")
            this["#project-follow"].check()
            shows("Alpha no. 0")
            expect(notices).isEmpty()
        }
    }
}
