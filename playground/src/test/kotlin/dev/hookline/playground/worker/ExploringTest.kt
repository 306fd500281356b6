package dev.hookline.playground.worker

import dev.hookline.playground.protocol.*
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class ExploringTest {
    private fun Bench.explore(): ExploreResult {
        send(Explore(1))
        return last()
    }

    /** Explores, and runs the test that is found as the user's own project would. */
    private fun Bench.failure(): TestResult {
        val found = explore()
        assertThat(found.outcome).describedAs(found.text).isEqualTo(ExploreOutcome.FOUND)
        return testOutside(found.test).single().also { assertThat(it.status).isEqualTo(TestStatus.FAILED) }
    }

    @Test
    fun `a component's test has the controls' props, and the preview is left alone`() {
        val bench = Bench().edit(
            """
            static final Prop<Integer> MOST = Prop.ofInt("most").orElse(1_000_000);
            static final Component TALLY = Component.named("x-tally").props(MOST).render(() -> {
              State<Integer> n = useState(0);
              if (n.get() > useProp(MOST).get()) throw new IllegalStateException("too many");
              return button("n=" + n.get()).id("it").onClick(e -> n.update(it -> it + 1));
            });
            """,
        )
        bench.send(SetProp("most", "2"))
        bench.click()

        val failure = bench.failure()

        assertThat(failure.message).contains("too many")
        assertThat(failure.steps.items.count { it.kind == StepKind.ACTION }).isEqualTo(3)
        assertThat(bench.page).contains("n=1")
        assertThat(bench.all<Mounted>()).hasSize(1)
        assertThat(bench.all<RunError>()).isEmpty()
    }

    @Test
    fun `state in a static field starts afresh in each run, as it does in the test`() {
        val failure = Bench().edit(
            """
            static int clicks;
            static final Component ONCE = Component.hostless("Once").render(() -> button("Go").onClick(e -> {
              if (++clicks >= 4) throw new IllegalStateException("worn out");
            }));
            """,
        ).failure()

        assertThat(failure.message).contains("worn out")
        assertThat(failure.steps.items.count { it.kind == StepKind.ACTION }).isEqualTo(4)
    }

    @Test
    fun `a bare hook's test calls its actions and moves its clock`() {
        val bench = Bench(Language.KOTLIN).edit(
            """
            class Fuse(val light: () -> Unit, val cut: () -> Unit)
            fun useFuse(): Fuse {
                var lit by useState(false)
                var burnt by useState(false)
                var cut by useState(false)
                useTimeout(if (lit) Duration.ofMillis(1500) else null) { burnt = true }
                check(!(burnt && cut)) { "too late" }
                return Fuse({ lit = true }, { cut = burnt })
            }
            """,
        )

        val failure = bench.failure()

        val test = bench.last<ExploreResult>().test
        assertThat(test).containsSubsequence(".light()", "1500.milliseconds", ".cut()")
        assertThat(failure.message).contains("too late")
        assertThat(failure.line).isGreaterThan(test.lines().indexOfFirst { ".cut()" in it })
    }

    @Test
    fun `with no failure it says what was tried, or why nothing was`() {
        val bench = Bench()
        assertThat(bench.explore().text).contains("Run the code first")

        bench.edit(
            """static Node preview() { return div(button("Go").onClick(e -> {}), button("Pay").disabled(true)); }""",
        )
        assertThat(
            bench.explore().text,
        ).contains("20,000 actions", "Used: button \"Go\"", "Never reached: button \"Pay\"")

        assertThat(bench.edit("""static Node preview() { return p("Hi"); }""").explore().text).contains("no control")
        assertThat(bench.edit("private static int useOne() { return 1; }").explore().text).contains("private")
        assertThat(bench.edit("static int useOne() { return 1; }").explore().text).contains("no action")

        bench.edit("static Node preview() { return button(\"At \" + System.nanoTime()).onClick(e -> {}); }")
        assertThat(bench.explore().text).contains("behaves differently on a rerun")
    }
}
