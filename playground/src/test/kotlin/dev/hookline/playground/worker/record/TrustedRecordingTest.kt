package dev.hookline.playground.worker.record

import dev.hookline.playground.protocol.ClockAction
import dev.hookline.playground.protocol.ClockState
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Record
import dev.hookline.playground.protocol.Recorded
import dev.hookline.playground.protocol.RecordedFailure
import dev.hookline.playground.protocol.RecordedStage
import dev.hookline.playground.protocol.SetClock
import dev.hookline.playground.protocol.SetProp
import dev.hookline.playground.worker.Bench
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class TrustedRecordingTest {
    @Test
    fun `each kind of change is asserted`() {
        val source = """
            static Node preview() {
              var on = useState(false);
              boolean is = on.get();
              var names = is ? List.of("Ada", "Bo") : List.of("Bo", "Ada");
              return div(
                  button(is ? "Down" : "Up").id("it").onClick(e -> on.set(true)),
                  ul(each(names, name -> li(name).key(name))),
                  div(each(names, name -> span(name + "!").key(name))).className("chips"),
                  p("Note").className(is ? "lit" : "dim").attr("style", is ? "color: red" : null),
                  progress().attr("value", is ? 1 : 0),
                  is ? img().attr("alt", "Done") : div().className("spinner"),
                  input().attr("aria-label", "Size").value(is ? "9" : "").disabled(is));
            }
        """.trimIndent()
        val bench = Bench().edit(source)
        val test = bench.record { click("it") }
        assertThat(test.notes).isEmpty()
        val faults = listOf(
            "each(names, name -> li" to "each(List.of(\"Bo\", \"Ada\"), name -> li",
            "each(names, name -> span" to "each(List.of(\"Bo\", \"Ada\"), name -> span",
            "\"lit\"" to "\"dim\"",
            "\"color: red\"" to "null",
            "is ? 1" to "is ? 0",
            "img().attr(\"alt\", \"Done\")" to "null",
            "img().attr(\"alt\", \"Done\")" to "div(img().attr(\"alt\", \"Done\")).className(\"spinner\")",
            "\"9\"" to "\"\"",
            "disabled(is)" to "disabled(false)",
        )
        for ((right, wrong) in faults) bench.assertCatches(test, source.replace(right, wrong))
    }

    @Test
    fun `two clicks stay two, and a correction does not click again`() {
        val test = Bench().edit(
            """
            static Node preview() {
              var page = useState(0); var open = useState(false); var text = useState("");
              return div(
                  page.get() == 0 ? button("Start").key("a").onClick(e -> page.set(1))
                      : button("Next").key("b").onClick(e -> page.update(n -> n + 1)),
                  p("Page " + page.get()),
                  input().attr("aria-label", "Fish").value(text.get())
                      .onInput(e -> text.set(e.value())).onClick(e -> open.update(is -> !is)),
                  open.get() ? p("Try " + text.get()) : null);
            }
            """,
        ).record {
            click("Start")
            click("Next")
            event("dblclick", "Next")
            click("Fish")
            type("pu")
            press("Backspace") { it.dropLast(1) }
            type("ike")
        }
        assertThat(test.notes).isEmpty()
        assertThat(test.source).doesNotContain("doubleClick").contains("Page 2", "screen.type(\"ike\")", "Try pike")
    }

    @Test
    fun `a right click, a hover, a held button and a chord are recorded`() {
        val test = Bench().edit(
            """
            static final Component C = Component.named("a-b")
                .styles("li button { display: none } li:hover button { display: inline }").render(() -> {
              var log = useState("log");
              Consumer<String> note = what -> log.update(all -> all + " " + what);
              return div(
                  ul(li(span("Row"), button("Edit").onClick(e -> note.accept("edit")))),
                  p("File").on("contextmenu", e -> note.accept("menu")),
                  button("Talk").on("pointerdown", e -> note.accept("on")).on("pointerup", e -> note.accept("off"))
                      .onKeyDown(e -> note.accept(e.ctrlKey() ? e.key() : "")),
                  output(log.get()));
            });
            """,
        ).record {
            hover("Row")
            click("Edit")
            hover("File")
            rightClick("File")
            click("Talk")
            press("k", "Control")
        }
        assertThat(test.notes).isEmpty()
        assertThat(test.source).contains(".hover()", ".rightClick()", ".pointerDown()", "press(\"Control+k\")", "off")
    }

    @Test
    fun `what is random is left out with a comment, and the rest is kept`() {
        val test = Bench().edit(
            """
            static Node preview() {
              var rolls = useState(0); var code = useState(UUID.randomUUID().toString());
              return div(p("Rolls " + rolls.get()), button("Roll " + code.get()).id("it")
                  .onClick(e -> { rolls.update(n -> n + 1); code.set(UUID.randomUUID().toString()); }));
            }
            """,
        ).record { repeat(2) { click("it") } }
        assertThat(test.source).contains("Rolls 2", "// The text \"Roll ", "screen.get(byRole(Role.BUTTON)).click")
        assertThat(test.notes).hasSize(2).allMatch { it.endsWith("it differs from run to run.") }
    }

    @Test
    fun `a step that no test can take is named, and so is one that throws`() {
        val bench = Bench().edit(
            """
            static Node preview() {
              var n = useState(0);
              if (n.get() == 2) throw new IllegalStateException("Two");
              return div(p("At " + useLocation().path()),
                  button("n " + n.get()).id("it").onClick(e -> n.update(i -> i + 1)));
            }
            """,
        )
        val typed = bench.record {
            goTo("/first")
            click("it")
            goTo("/second")
        }
        assertThat(typed.source).contains("setup().atUrl(\"/first\")", "At /first", "n 1")
        assertThat(typed.notes).containsExactly(
            "Step 2, typing the address /second, could not be recorded. A test has no way to do that.",
        )
        assertThat(bench.record { repeat(2) { click("it") } }.notes).containsExactly(
            "Step 2, the click on the button \"n 1\", could not be recorded. The component ended with an error.",
        )
    }

    @Test
    fun `a hook's private record is reached by reflection`() {
        val source = """
            private record Count(int n, boolean odd, Runnable add) {}
            static Count useCount() { var n = useState(0);
              return new Count(n.get(), n.get() % 2 == 1, () -> n.update(i -> i + 1)); }
        """.trimIndent()
        val bench = Bench().edit(source)
        bench.assertCatches(bench.record { click("add") }, source.replace("i + 1", "i + 3"))
    }

    @Test
    fun `a Kotlin test reaches a private class, and sets a prop that the code passes`() {
        Bench(Language.KOTLIN).edit(
            """
            private class Count(val n: Int, val add: () -> Unit)
            fun useCount(): Any { var n by useState(0); return Count(n) { n++ } }
            """,
        ).record { click("add") }.also { assertThat(it.source).contains("\"getN\") shouldBe 1") }

        val bench = Bench(Language.KOTLIN).edit(
            """
            val WHO = Prop.ofString("who")
            val PICKED = EventType.named<String>("picked")
            val Hi = Component.named("say-hi").props(WHO).render {
                val who = useProp(WHO).get()
                val picked = useEvent(PICKED)
                button("Pick").onClick { picked.emit(who) }
            }
            fun preview() = Hi.with(WHO, "Ada")
            """,
        )
        bench.send(SetProp("who", "Bo"))
        assertThat(bench.record { click("Pick") }.source).contains(".with(WHO, \"Bo\")", "shouldBe listOf(\"Bo\")")
    }

    @Test
    fun `a control's prop is set, even if the code passes it or keeps it private`() {
        val bench = Bench().edit(
            """
            static final Prop<Boolean> LOUD = Prop.ofBoolean("loud");
            private static final Prop<String> WHO = Prop.ofString("who");
            static final Component C = Component.named("a-b").props(LOUD, WHO).render(() -> {
              var said = useState(""); String words = useProp(WHO).get() + (useProp(LOUD).get() ? "!" : ".");
              return div(button("Say").onClick(e -> said.set(words)), output(said.get()));
            });
            static Node preview() { return C.with(LOUD, true).with(WHO, "Ada"); }
            """,
        )
        bench.send(SetProp("loud", "false"))
        bench.send(SetProp("who", "Bo"))
        val test = bench.record { click("Say") }
        assertThat(test.notes).isEmpty()
        assertThat(test.source).contains(".with(Snippet.LOUD, false)", "setAttribute(\"who\", \"Bo\")", "\"Bo.\"")
    }

    @Test
    fun `the text is provisional until the end, which comes by itself at 200 steps`() {
        val bench = Bench().edit(COUNTER)
        bench.send(Record(true))
        val hand = Hand(bench)
        hand.click("it")
        bench.settle()
        assertThat(bench.last<Recorded>().source).contains("has not been run")
        repeat(MOST_STEPS + 4) { hand.click("it") }
        bench.settle()
        val test = bench.last<Recorded>()
        assertThat(test.stage).isEqualTo(RecordedStage.WRITTEN)
        assertThat(test.source).contains("n 200").doesNotContain("n 201", "has not been run")
        assertThat(test.notes.single()).contains("stopped by itself", "200 steps")
    }

    @Test
    fun `a failure of the compiled test is traced to its line`() {
        val bench = Bench().edit(COUNTER)
        val lines = bench.record { click("it") }.source.lines()
        fun failAt(text: String) = bench.run {
            send(Record(false, RecordedFailure(lines.indexOfFirst { text in it } + 1, "It broke.\nDetails")))
            last<Recorded>()
        }
        val repaired = failAt("assertTrue(")
        assertThat(repaired.stage).isEqualTo(RecordedStage.WRITTEN)
        assertThat(repaired.source).doesNotContain("assertTrue").contains("it failed when the finished test was run")
        val failed = failAt(".click()")
        assertThat(failed.stage).isEqualTo(RecordedStage.FAILED)
        assertThat(failed.notes.last())
            .isEqualTo("Step 1, the click on the button \"n 0\", could not be recorded. It broke.")
    }

    @Test
    fun `while recording the clock stands, timers count down, and a step stops at each timer`() {
        val bench = Bench().edit(
            """
            static Node preview() { var s = useState("a"); var timers = useScheduler();
              return div(s.get().equals("a") ? null : output(s.get()), button("Idle").onClick(e -> {}),
                  button("Go").onClick(e -> {
                timers.schedule(() -> s.set("b"), 300, TimeUnit.MILLISECONDS);
                timers.schedule(() -> s.set("c"), 700, TimeUnit.MILLISECONDS); })); }
            """,
        )
        val test = bench.record {
            click("Go")
            pass(100)
            click("Idle")
            pass(50)
            val clock = bench.last<ClockState>()
            assertThat(clock.jumps to clock.nowMillis).isEqualTo(true to 0L)
            assertThat(clock.timers.map { it.dueInMillis }).containsExactly(150, 550)
            bench.send(SetClock(ClockAction.STEP, 1_000))
        }
        assertThat(test.source)
            .containsSubsequence("(299)", "STATUS)).isEmpty()", "(1)", "\"b\"", "(399)", "\"b\"", "(1)", "\"c\"")
    }

    private companion object {
        const val COUNTER = """
            static Node preview() { var n = useState(0);
              return button("n " + n.get()).id("it").onClick(e -> n.update(i -> i + 1)); }
        """
    }
}
