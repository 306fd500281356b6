package dev.hookline.playground.page

import dev.hookline.playground.button
import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class TestStepsInChromiumTest : PlaygroundTest() {
    private val basket = """
        static final Component BASKET = Component.named("fruit-basket").styles("b { color: rgb(1, 2, 3) }").render(() -> {
          State<List<String>> fruit = useState(List.of());
          System.out.println("rendering");
          return div(b("Holds " + fruit.get()), input().id("key").attr("type", "password"),
              button("Add").onClick(e -> fruit.set(List.of("$MARKUP"))),
              button("Eat").onClick(e -> fruit.set(fruit.get().subList(1, fruit.get().size()))));
        });
        """

    private fun PlaygroundTab.caretLine(editor: String) =
        page.evaluate("id => ace.edit(id).getCursorPosition().row + 1", "$editor-editor")

    @Test
    fun `steps show their pages, a failure its lines, and an edit makes the results old`() = inTab {
        write(basket)
        expect(preview).containsText("Holds []")
        writeTest(
            """
            class SnippetTest {
              @Test void eatsTwice() {
                try (var screen = render(BASKET)) {
                  screen.get(byCss("#key")).type("hunter2");
                  screen.get(byText("Add")).click();
                  screen.get(byText("Eat")).click();
                  screen.get(byText("Eat")).click();
                }
              }
            }
            """,
        )
        click("Run tests")
        expect(this["#test-summary"]).hasText("1 failed, 0 passed")
        expect(this[".steps li"]).hasCount(6)
        expect(this["#test-editor .line-error"]).hasCount(1)

        this[".steps label"].nth(1).click()
        expect(past.locator("input")).hasValue("•••••••")
        page.keyboard().press("ArrowDown")
        expect(past).containsText("Holds [$MARKUP]")
        expect(past.locator("b")).hasCSS("color", "rgb(1, 2, 3)")
        expect(this["#past-text"]).hasText("Step 3 of 6: clicked button \"Add\"")
        assertThat(caretLine("test")).isEqualTo(5)
        click("Back to live")
        expect(this[".steps :checked"]).hasCount(0)

        this["#test-results .trace summary"].click()
        expect(this["#test-results .trace pre"]).containsText("Snippet.java:6")
        expect(this["#test-results"]).not().containsText("hunter2")
        click("Code line 6")
        expect(this["#code-editor .line-error"]).hasCount(1)
        assertThat(caretLine("code")).isEqualTo(6)

        write("// A line more.\n" + basket.trimIndent())
        writeTest(test.replaceFirst("""screen.get(byText("Eat")).click();""", ""))
        expect(page.button("Code line 7")).isVisible()
        click("Run tests")
        expect(this["#test-summary.passed"]).hasText("1 passed")
        expect(this["#test-editor .line-error"]).hasCount(0)
        this[".steps summary"].click()
        expect(this[".steps li"]).hasCount(4)

        this["#test-editor textarea"].press("Space")
        expect(this["#test-summary.stale"]).hasText("Before the last edit: 1 passed")
        page.keyboard().press("Backspace")
        expect(this["#test-summary.passed"]).hasText("1 passed")
        panel("Code")
        append(" ")
        expect(this["#test-summary.stale"]).isAttached()
    }

    @Test
    fun `a fixed test does not wait for the one that is stuck`() = inTab {
        expect(preview).containsText("Fish caught")
        val wait = """System.out.println("waiting"); new CountDownLatch(1).await();"""
        writeTest("class SnippetTest { @Test void waits() throws Exception { $wait } }")
        click("Run tests")
        expect(this["#console"]).containsText("waiting")

        writeTest(test.replace(wait, ""))
        click("Run tests")
        expect(this["#test-summary"]).hasText("1 passed")
        expect(preview).containsText("Fish caught")
        expect(this["#notices"]).not().containsText("endless loop")
    }

    @Test
    fun `Explore writes a test that fails, keeps the user's own, and can be stopped`() = inTab {
        write(basket)
        expect(preview).containsText("Holds []")
        preview.button("Add").click()
        writeTest("// My own test")
        click("Explore")
        expect(this["#explore-report"]).containsText("its test takes 1 action")
        expect(this["#test-summary"]).hasText("1 failed, 0 passed")
        assertThat(test).contains("@Test", "\"Eat\"")
        expect(preview).containsText("Holds [$MARKUP]")

        // Each click takes so long that the search cannot end by itself.
        write(
            """
            static Node preview() {
              return button("Slow").onClick(e -> {
                System.out.println("noise");
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
              });
            }
            """,
        )
        expect(preview).containsText("Slow")
        panel("Test")
        click("Explore")
        expect(this["#exploring"]).containsText("of 20,000 actions")
        click("Stop exploring")
        expect(this["#explore-report"]).containsText("Stopped. The explorer found no failure in")
        expect(this["#explore-report"]).containsText("Used: button \"Slow\"")
        expect(this["#console"]).not().containsText("noise")

        click("Drafts")
        this["#drafts li > :first-child"].last().click()
        assertThat(test).isEqualTo("// My own test")
    }
}
