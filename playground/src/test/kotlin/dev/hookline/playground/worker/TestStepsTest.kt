package dev.hookline.playground.worker

import dev.hookline.playground.protocol.*
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class TestStepsTest {
    private val TestResult.listed get() = steps.items.map { "${it.line}: ${it.text}" }
    private val TestResult.pages get() = steps.items.map { step -> step.picture?.let { steps.pictures[it].html } }

    @Test
    fun `each step has its line and its page, and a failure its line in the code`() {
        val results = Bench().edit(
            """
            static final Component TICKS = Component.named("x-ticks").styles("p { color: red }").render(() -> {
              State<Integer> n = useState(0);
              useInterval(Duration.ofSeconds(1), () -> n.update(it -> it + 10));
              return div(p("n=" + n.get()), button("Add").onClick(e -> n.update(it -> it + 1)),
                  button("Break").onClick(e -> List.of().get(0)));
            });
            """,
        ).test(
            """
            class SnippetTest {
              @Test void breaks() {
                try (var screen = render(TICKS)) {
                  screen.get(byText("Add")).click();
                  screen.advance(Duration.ofSeconds(1));
                  screen.get(byText("Break")).click();
                }
              }
              @Test void loops() {
                try (var screen = render(TICKS)) {
                  for (int i = 0; i < 300; i++) screen.get(byText("Add")).click();
                  fail("at the end");
                }
              }
              @Test void needsNoHarness() { fail(); }
            }
            """,
        ).associateBy { it.name }

        val breaks = results.getValue("breaks")
        assertThat(breaks.listed).containsExactly(
            "3: rendered",
            "4: clicked button \"Add\"",
            "5: advanced time by 1 s",
            "6: clicked button \"Break\"",
            "6: failed",
        )
        assertThat(breaks.pages.map { Regex("n=\\d+").find(it.orEmpty())?.value })
            .containsExactly("n=0", "n=1", "n=11", "n=11", "n=11")
        assertThat(breaks.steps.sheets).containsExactly("x-ticks p{color:red;}")
        assertThat(breaks.codeLine).isEqualTo(5)
        assertThat(breaks.trace).contains("Snippet.java:5", "SnippetTest.java:6")

        val loops = results.getValue("loops")
        assertThat(loops.steps.items).hasSize(201)
        assertThat(loops.steps.leftOut).isEqualTo(101)
        assertThat(loops.pages.last()).contains("n=300")
        assertThat(results.getValue("needsNoHarness").steps.items).isEmpty()
    }

    @Test
    fun `a bare hook's steps show its value, at the line that changed it`() {
        val result = Bench(Language.KOTLIN).edit(
            """
            class Tally(val count: Int, val add: () -> Unit)
            fun useTally(): Tally {
                var count by useState(0)
                return Tally(count) { count++ }
            }
            """,
        ).test(
            """
            class SnippetTest : StringSpec({
                "counts" {
                    renderHook { useTally() }.use { hook ->
                        hook.current.add()
                        hook.current.count shouldBe 1
                        hook.current.add()
                        hook.advance(Duration.ofSeconds(2))
                        hook.current.add()
                    }
                }
            })
            """,
        ).single()

        assertThat(result.status).isEqualTo(TestStatus.PASSED)
        assertThat(result.listed)
            .containsExactly("3: rendered", "4: updated", "6: updated", "7: advanced time by 2 s", "8: updated")
        assertThat(result.pages.map { it?.substringAfter("<dt>count</dt><dd>")?.take(1) })
            .containsExactly("0", "1", "2", "2", "3")
    }

    @Test
    fun `passwords are masked, and large pages take bounded room`() {
        val results = Bench().edit(
            """
            static final Component FORM = Component.hostless("Form").render(() -> {
              State<String> key = useState("");
              return div(input().id("key").attr("type", "password").onInput(e -> key.set(e.value())),
                  p("Echo " + key.get()));
            });
            static Node big(int n) { return p(("x" + n).repeat(200_000)); }
            """,
        ).test(
            """
            class SnippetTest {
              @Test void signsIn() {
                try (var screen = render(FORM)) {
                  screen.get(byCss("#key")).type("hunter2");
                  assertEquals("Welcome", screen.text());
                }
              }
              @RepeatedTest(3) void grows() {
                try (var screen = render(big(0))) {
                  for (int n = 1; n < 8; n++) screen.rerender(big(n));
                }
              }
            }
            """,
        )

        val (failed, large) = results.partition { it.name == "signsIn" }
        assertThat(failed.single().pages.last()).contains("Echo ••••")
        assertThat(failed.toString()).doesNotContain("hunter2")
        assertThat(large.map { it.steps.items.size }).containsExactly(8, 8, 8)
        assertThat(large.sumOf { result -> result.steps.pictures.sumOf { it.html.length } }).isBetween(1, 2_000_000)
    }
}
