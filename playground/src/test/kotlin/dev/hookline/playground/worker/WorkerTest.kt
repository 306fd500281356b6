package dev.hookline.playground.worker

import dev.hookline.playground.mirror.ModelBrowser
import dev.hookline.playground.mirror.ToBrowser
import dev.hookline.playground.mirror.wire
import dev.hookline.playground.protocol.*
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class WorkerTest {
    private val ticker = """
        static final Component TICKER = Component.named("a-ticker").render(() -> {
          var n = useState(0);
          var timers = useScheduler();
          useEffect(deps(), () -> timers.scheduleAtFixedRate(() -> n.update(i -> i + 1), 1, 1, TimeUnit.SECONDS));
          useFuture(deps(), abort -> new CompletableFuture<String>());
          return p("tick " + n.get());
        });
    """

    @Test
    fun `preview comes before the last component, and that before the last hook`() {
        val hooks = "static int useZ() { return 1; } static int useA() { return useZ() + 1; } " +
            "static int user() { return 3; }"
        val components = listOf("B", "A").joinToString("") {
            "static Component $it = Component.hostless(\"$it\").render(() -> p(\"is $it\"));"
        }
        val bench = Bench()
        assertThat(bench.edit(hooks).page).contains("dd{}[2")
        assertThat(bench.edit(components + hooks).page).contains("is A")
        assertThat(bench.edit("static Node preview() { return p(useId()); } $components").page).contains("p{}[h")
        assertThat(
            bench.all<Mounted>().map {
                it.kind
            },
        ).containsExactly(MountKind.HOOK, MountKind.COMPONENT, MountKind.COMPONENT)
        assertThat(bench.edit("int x;").last<RunError>().message).startsWith("There is nothing to show.")
    }

    @Test
    fun `a bare hook shows its values, and a button for each action without arguments`() {
        val bench = Bench().edit(
            """
            record Counter(int count, Runnable add, Consumer<Integer> set) {}
            static Counter useCounter() { var n = useState(0); return new Counter(n.get(), () -> n.update(i -> i + 1), n::set); }
            """,
        )
        bench.click("add")
        assertThat(bench.page).contains("count", "dd{}[1").doesNotContain("set")
    }

    @Test
    fun `errors point at the user's line`() {
        val bench = Bench()
        bench.edit(
            "\nstatic Node preview() {\n  return button(\"x\").id(\"it\").onClick(e ->\n List.of().get(0));\n}",
        ).click()
        bench.edit("static int useIt() {\n  useEffect(() ->\n\n\n Integer.parseInt(\"x\"));\n return 1; }")
        bench.edit("static int a = 0;\nstatic Component C =\n\n\n Component.named(\"nodash\").render(() -> null);")
        assertThat(bench.all<RunError>().map { it.line }).containsExactly(3, 5, 5)
        assertThat(bench.last<RunError>().message).contains("nodash")
    }

    private val props = """
        enum Size { SMALL, EXTRA_LARGE }
        static final Prop<Integer> N = Prop.ofInt("n").orElse(3);
        static final Prop<Size> SIZE = Prop.ofEnum("size", Size.class);
        static final Prop<Boolean> ON = Prop.ofBoolean("on");
        static final Component C = Component.hostless("C")
            .props(N, SIZE, ON, Prop.ofString("s"), Prop.ofList("l", String.class), Prop.of("o").orElse(1))
            .render(() -> p(useProp(N).get() + " " + useProp(SIZE).get() + " " + useProp(ON).get()));
    """

    @Test
    fun `controls follow the declarations, supply a required prop and outlast an edit`() {
        val bench = Bench().edit(props)
        assertThat(bench.last<RunError>().message).contains("required prop size")
        assertThat(bench.last<Props>().items).containsExactly(
            PropItem("n", PropControl.NUMBER, emptyList(), "3"),
            PropItem("size", PropControl.SELECT, listOf("small", "extra-large"), null),
            PropItem("on", PropControl.CHECKBOX, emptyList(), "false"),
            PropItem("s", PropControl.TEXT, emptyList(), ""),
            PropItem("l", PropControl.JSON, emptyList(), "[]"),
            PropItem("o", PropControl.NONE, emptyList(), "1"),
        )
        listOf("size" to "extra-large", "on" to "true", "n" to "4", "n" to "many").forEach {
            bench.send(SetProp(it.first, it.second))
        }
        assertThat(bench.last<Props>().items.first().refusal).contains("n=\"many\"", "a whole number")
        assertThat(bench.edit(props).page).contains("4 EXTRA_LARGE true")
        bench.send(SetProp("n", null))
        assertThat(bench.page).contains("3 EXTRA_LARGE")
    }

    @Test
    fun `the console shows events that do not bubble`() {
        val bench = Bench().edit(
            """
            static final Component C = Component.named("a-b").render(() -> {
              var emitter = useEvent(EventType.<String>named("said"));
              return button("x").id("it").onClick(e -> emitter.emit("hi"));
            });
            """,
        )
        bench.click()
        assertThat(bench.all<Console>()).containsExactly(Console(ConsoleKind.EVENT, "<a-b> emitted said: \"hi\""))
    }

    @Test
    fun `output comes in whole lines, is cut when it comes fast, and is fatal as a flood`() {
        val bench = Bench()
        val out = bench.worker.console.stream(ConsoleKind.OUT)
        out.print("a")
        out.print("é😀\r\nrest")
        bench.worker.console.flush()
        assertThat(bench.all<Console>().map { it.text }).containsExactly("aé😀", "rest")
        repeat(1_000, out::println)
        assertThat(bench.all<Console>()).hasSize(501)
        assertThat(bench.last<Console>().text).contains("left out")
        bench.wall.pass(1_000)
        out.println("again")
        assertThat(bench.last<Console>().text).isEqualTo("again")
        assertThat(bench.all<Fatal>()).isEmpty()
        out.print("x".repeat(5_000_000))
        assertThat(bench.all<Fatal>()).hasSize(1)
    }

    @Test
    fun `the inspector tells what each hook holds, why it rendered and what is pending`() {
        val bench = Bench().edit(ticker).apply { wall.pass(2_050) }
        assertThat(bench.last<Tree>().roots.single().hooks.first()).isEqualTo(NamedValue("useState", "2"))
        val (first, second) = bench.all<Rendered>()
        assertThat(first.effects).contains("<a-ticker> ran useEffect (hook 3)")
        assertThat(first.pending.single()).contains("useFuture (hook 4)")
        assertThat(second.atMillis).isEqualTo(1_000)
        assertThat(second.components)
            .containsExactly(RenderedComponent("<a-ticker>", listOf("useState (hook 1) changed from 0 to 1")))
        bench.send(ShowRender(second.seq))
        val past = ModelBrowser()
        wire.decodeFromString<ToBrowser>(bench.last<Past>().data.last()).let {
            (it as ToBrowser.Patch).changes.forEach(past::apply)
        }
        assertThat(past.toString()).contains("tick 1")
    }

    @Test
    fun `a paused clock moves only by steps, even after an edit`() {
        val bench = Bench().edit(ticker).apply { wall.pass(400) }
        bench.send(SetClock(ClockAction.PAUSE))
        bench.wall.pass(9_000)
        assertThat(bench.last<ClockState>().timers.single().dueInMillis).isEqualTo(600)
        bench.send(SetClock(ClockAction.STEP))
        assertThat(bench.page).contains("tick 1")
        bench.send(SetClock(ClockAction.STEP, 2_500))
        bench.edit(ticker).wall.pass(9_000)
        assertThat(bench.page).contains("tick 3")
        bench.send(SetClock(ClockAction.RESUME))
        bench.wall.pass(1_000)
        assertThat(bench.page).contains("tick 4")
    }

    @Test
    fun `the timeline is bounded, and says what it left out`() {
        val bench = Bench().edit(ticker)
        bench.send(SetClock(ClockAction.STEP, 500_000))
        bench.settle()
        assertThat(bench.all<Rendered>()).hasSize(201)
        assertThat(bench.all<Rendered>()[1].dropped).isEqualTo(300)
        bench.send(ShowRender(1))
        assertThat(bench.last<RunError>().message).contains("no longer kept")
    }

    @Test
    fun `JUnit's results come with their lines`() {
        val bench = Bench().edit(ticker)
        val results = bench.test(
            """
            class T {
              @Test void passes() { try (var screen = render(TICKER)) { screen.get(byText("tick 0")); } }
              @Test void fails() { assertEquals(1, 2); }
              @Test @org.junit.jupiter.api.Disabled void waits() {}
            }
            """,
        )
        assertThat(results.map { "${it.name} ${it.status} ${it.line}" })
            .containsExactlyInAnyOrder("passes PASSED null", "fails FAILED 3", "waits SKIPPED null")
        assertThat(bench.last<TestsDone>().run { passed to failed }).isEqualTo(1 to 1)
        assertThat(bench.test("class T {}").single().name).isEqualTo("No tests were found")
    }

    @Test
    fun `Kotest runs the latest code each time`() {
        val bench = Bench(Language.KOTLIN)
        val spec = "class T : io.kotest.core.spec.style.FunSpec({\n test(\"one\") {\n useIt() shouldBe 1 }\n})"
        assertThat(bench.edit("fun useIt() = 1").test(spec).single().status).isEqualTo(TestStatus.PASSED)
        val failure = bench.edit("fun useIt() = 2").test(spec).single()
        assertThat(failure.message).contains("expected:<1> but was:<2>")
        assertThat(failure.line).isEqualTo(3)
    }
}
