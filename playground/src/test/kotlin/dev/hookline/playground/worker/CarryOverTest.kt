package dev.hookline.playground.worker

import dev.hookline.playground.protocol.*
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.lang.ref.WeakReference

class CarryOverTest {
    private fun app(
        hooks: String,
        shown: String = "s.get()",
        click: String = "s.set(s.get() + 1)",
        types: String = "",
    ) = """
        $types
        static final Component APP = Component.named("my-app").render(() -> {
          $hooks
          return button("is " + $shown).id("it").onClick(e -> { $click; });
        });
    """

    private val counter = app("var s = useState(0);")

    private fun clicked(source: String = counter) = Bench().edit(source).apply { click() }

    private fun Bench.assertReset(why: String) {
        assertThat(last<Mounted>().state).isEqualTo(StateFate.RESET)
        assertThat(last<Mounted>().note).contains(why)
        assertThat(all<RunError>()).isEmpty()
    }

    @Test
    fun `state outlasts edits, and no effect sees the first value`() {
        val bench = clicked().edit(
            app("var s = useState(0); useEffect(deps(), () -> { if (s.get() == 0) throw new Error(); });"),
        )
        assertThat(bench.last<Mounted>().state).isEqualTo(StateFate.KEPT)
        assertThat(bench.edit(counter).page).contains("is 1")
        assertThat(bench.all<RunError>()).isEmpty()
        assertThat(bench.edit(counter, fresh = true).page).contains("is 0")
    }

    @Test
    fun `a state that never changed takes the new first value`() {
        assertThat(Bench().edit(counter).edit(app("var s = useState(5);")).page).contains("is 5")
    }

    @Test
    fun `another order, number or type of hooks resets, and says why`() {
        clicked().edit(app("useRef(); var s = useState(0);")).assertReset("hook 1 was useState and is now useRef")
        clicked().edit(app("useState(7); var s = useState(0);")).assertReset("states went from 1 to 2")
        clicked().edit(app("var s = useState(\"\");")).assertReset("its type went from Integer to String")
        clicked().edit(counter.replace("my-app", "new-app")).assertReset("<my-app> is no longer in its place")
    }

    private fun todos(
        record: String = "record Todo(String text, Level level) {}",
        levels: String = "LOW, HIGH",
        make: String = "\"a\", Level.HIGH",
    ) = app(
        "var s = useState(Map.<Level, List<Todo>>of()); var next = useRef(0);",
        "s.get().values().stream().map(all -> all.get(0).level()).toList() + next.get()",
        "next.set(4); s.set(Map.of(Level.LOW, List.of(new Todo($make))))",
        "$record enum Level { $levels }",
    )

    @Test
    fun `records, enums, collections of them and refs carry over by shape`() {
        val bench = clicked(todos())
            .edit(todos("record Todo(Level level, String text) {}", "HIGH, MID, LOW", "null, null"))
        assertThat(bench.page).contains("is [HIGH]4")
    }

    @Test
    fun `what a component's own signals hold carries over`() {
        val signals =
            app(
                "var s = useSignal(0); var r = useReactive(Map.of(\"n\", 0));",
                "s.get() + r.get(\"n\")",
                "s.set(1); r.set(\"n\", 2)",
            )
        assertThat(clicked(signals).edit(signals).page).contains("is 12")
    }

    @Test
    fun `a changed shape resets the whole component`() {
        val bench = clicked(todos()).edit(todos("record Todo(int text, Level level) {}", make = "1, null"))
        bench.assertReset("the fields of Todo changed")
        assertThat(bench.page).contains("is []0")
        clicked(todos()).edit(todos(levels = "LOW", make = "null, null")).assertReset("Level no longer has HIGH")
    }

    @Test
    fun `what cannot be rebuilt is named`() {
        fun holding(value: String) =
            app("var s = Hooks.<Object>useState(null);", "1", "s.set($value)", "static class Box {}")
                .let { clicked(it).edit(it) }
        holding("(Runnable) () -> {}").assertReset("it holds a function")
        holding("new Box()").assertReset("Box is not a record")
        holding("List.of(new TreeSet<String>((a, b) -> 0))").assertReset("sorted by a function")
    }

    @Test
    fun `state that the new code cannot render is dropped`() {
        val strings = app("var s = useState(List.<String>of());", click = "s.set(List.of(\"a\"))")
        // The declaration does not show the new type.
        val numbers = app(
            "var s = useState(NONE);",
            "s.get().stream().mapToInt(n -> n).sum()",
            "",
            "static final List<Integer> NONE = List.of();",
        )
        val bench = clicked(strings).edit(numbers)
        bench.assertReset("ClassCastException")
        assertThat(bench.page).contains("is 0")
    }

    @Test
    fun `state outlasts an edit that throws`() {
        val bench = clicked().edit(app("var s = useState(0); Objects.requireNonNull(null);"))
        assertThat(bench.all<RunError>()).hasSize(1)
        assertThat(bench.edit(counter).page).contains("is 1")
    }

    @Test
    fun `each child keeps its own state and the props that it set, and takes new ones from its parent`() {
        fun rows(label: String) = """
            static final Prop<String> LABEL = Prop.ofString("label");
            static final Prop<Integer> STARS = Prop.ofInt("stars");
            static final Component ROW = Component.named("a-row").props(LABEL, STARS).render(() -> {
              var label = useProp(LABEL).get(); var stars = useProp(STARS); var n = useReducer(0, (Integer a, Integer b) -> a + b);
              return button(label + n.get() + stars.get()).id(label).onClick(e -> { n.dispatch(2); stars.set(5); });
            });
            static Node preview() { return div(ROW.with(LABEL, "a"), ROW.with(LABEL, "$label")); }
        """
        assertThat(Bench().edit(rows("b")).apply { click("b") }.edit(rows("c")).page).contains("a00", "c25")
    }

    @Test
    fun `Kotlin's data classes, objects and pairs carry over`() {
        val source = """
            sealed interface Step
            data object Idle : Step
            data class Done(val marks: Set<Pair<Int, Step>>) : Step { val size = marks.size }
            val App = Component.named("my-app").render {
                var step by useState<Step>(Idle)
                button((step as? Done)?.let { "done " + it.size + (it.marks.first().second === Idle) } ?: "idle")
                    .id("it").onClick { step = Done(setOf(1 to Idle)) }
            }
        """
        assertThat(Bench(Language.KOTLIN).edit(source).apply { click() }.edit(source).page).contains("done 1true")
    }

    @Test
    fun `after 500 edits only the last class loaders are left`() {
        val ticker = "var t = useScheduler(); " +
            "useEffect(deps(), () -> t.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.SECONDS));"
        val bench = clicked(todos().replace("var next", "$ticker var next"))
        val classes = bench.compile(null)
        val loaders = List(500) {
            bench.load(classes)
            WeakReference(Thread.currentThread().contextClassLoader)
        }
        System.gc()
        assertThat(bench.page).contains("is [HIGH]4")
        assertThat(loaders.count { it.get() != null }).isLessThanOrEqualTo(2)
    }
}
