package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Accessibility
import dev.hookline.playground.protocol.FindElement
import dev.hookline.playground.protocol.Found
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.NamedValue
import dev.hookline.playground.protocol.OpenValue
import dev.hookline.playground.protocol.Opened
import dev.hookline.playground.protocol.Past
import dev.hookline.playground.protocol.Rendered
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.ShowRender
import dev.hookline.playground.protocol.Tree
import dev.hookline.playground.protocol.WatchAccessibility
import dev.hookline.playground.worker.Bench
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class InspectorMessagesTest {
    @Test
    fun `a render keeps its values as they were, whatever is mutated later`() {
        val bench = benchOf(
            """
            State<List<String>> names = useLazyState(() -> new ArrayList<>(List.of("a")));
            Ref<List<Integer>> log = useRef(new ArrayList<>());
            return button("Go").id("it").onClick(event -> {
                List<String> next = new ArrayList<>(names.get());
                next.add("b");
                names.get().clear();
                log.get().add(next.size());
                names.set(next);
            });
            """,
        )
        repeat(2) { bench.click() }
        bench.settle()
        val change = bench.all<Rendered>()[1].components.single().changes.single()
        assertThat(change.before.value).isEqualTo("""["a"]""")
        assertThat(change.differences.map { it.path to it.added?.value }).containsExactly("[1]" to "\"b\"")
        assertThat(bench.open(change.after).parts.map { it.value }).containsExactly("\"a\"", "\"b\"")

        bench.send(ShowRender(2))
        val past = bench.last<Past>().roots.single().hooks
        assertThat(past.map { it.value }).containsExactly("""["a", "b"]""", "Ref([2])")
        assertThat(bench.hooks.map { it.value }).containsExactly("""["a", "b", "b"]""", "Ref([2, 3])")
    }

    @Test
    fun `a huge value shows its change, opens in pages and says what is missing`() {
        val bench = benchOf(
            """
            State<List<Integer>> numbers = useLazyState(() -> IntStream.range(0, 100_000).boxed().toList());
            useState("line\n".repeat(100));
            return button("Go").id("it").onClick(event -> numbers.set(numbers.get().subList(0, 99_999)));
            """,
        )
        bench.click()
        bench.settle()
        val difference = bench.last<Rendered>().components.single().changes.single().differences.single()
        assertThat(difference.path to difference.removed?.value).isEqualTo("[99999]" to "99999")
        val (numbers, text) = bench.hooks
        assertThat(bench.open(numbers, 100)).matches { it.parts.size == 100 && it.hasMore }
        assertThat(bench.open(numbers, Int.MAX_VALUE).note).isEqualTo("98999 more, which were not kept.")
        assertThat(bench.open(text).text).isEqualTo("line\n".repeat(100))
        assertThat(bench.open(NamedValue("", "", handle = -1)).note).isEqualTo("This value is no longer kept.")
    }

    @Test
    fun `a fast ticker does not read a heavy value at each tick, and the tree still catches up`() {
        val bench = benchOf(
            """
            State<Integer> ticks = useState(0);
            List<Integer> heavy = useMemo(deps(), () -> new AbstractList<Integer>() {
                public int size() { return 1000; }
                public Integer get(int index) { if (index == 999) reads++; return index + shift; }
            });
            TimerHooks.useInterval(Duration.ofMillis(1), () -> { if (shift < 500) ticks.set(++shift); });
            return p(reads + " reads");
            """,
            members = "static int reads, shift;",
        )
        bench.wall.pass(700)
        val reads = checkNotNull(Regex("(\\d+) reads").find(bench.page)).groupValues[1].toInt()
        assertThat(reads).isLessThan(50)
        assertThat(bench.hooks[1].value).startsWith("[500, 501")
        assertThat(bench.last<Rendered>().firstKept).isEqualTo(302)
    }

    @Test
    fun `the accessibility tree is sent only while it is watched, and its elements have finders`() {
        val bench = benchOf(
            """
            State<Boolean> named = useState(false);
            return div(p("Hi"), button(named.get() ? "Save" : "").id("it").onClick(event -> named.set(!named.get())));
            """,
        )
        bench.wall.pass(1_000)
        assertThat(bench.all<Accessibility>()).isEmpty()
        bench.send(WatchAccessibility(true))
        val violation = bench.last<Accessibility>().violations.single()
        assertThat(violation.rule to violation.element).isEqualTo("button-name" to bench.browser.idOf("it"))

        bench.click()
        bench.wall.pass(1_000)
        assertThat(bench.last<Accessibility>().violations).isEmpty()
        val button = bench.last<Accessibility>().lines.last()
        assertThat(button.text).isEqualTo("button \"Save\"")
        bench.send(FindElement(checkNotNull(button.element), Language.KOTLIN))
        assertThat(bench.last<Found>().code).isEqualTo("""screen.get(byRole(Role.BUTTON, name = "Save"))""")
        bench.send(FindElement(9_999, Language.JAVA))
        assertThat(bench.last<Found>().code).isNull()

        bench.send(WatchAccessibility(false))
        bench.click()
        bench.wall.pass(1_000)
        assertThat(bench.all<Accessibility>()).hasSize(2)
        assertThat(bench.all<RunError>()).isEmpty()
    }

    @Test
    fun `no built-in hook shows its insides`() {
        val bench = benchOf(
            """
            useEvent(EventType.named("rate")); useHost(); useInternals(); useClock(); useScheduler(); useId();
            useAbortController(deps()); useErrorBoundary(); useLocation(); useReload(); useUpdate(); useSignal(1);
            useComputed(deps(), () -> 2); useLatest(3); useEffectEvent(() -> {}); useCopyToClipboard();
            useOptimistic(4); useElement("p"); useElements("p"); useAncestor("p"); useChildren(); usePressedKeys();
            useActionState((String input) -> CompletableFuture.completedFuture(5)); useReducer(6, (a, b) -> a);
            useFuture(deps(), signal -> new CompletableFuture<String>()); useEffect(deps("a"), () -> {});
            useInterval(Duration.ofSeconds(1), () -> {}); useDebouncedValue(7, Duration.ofSeconds(1));
            useRef(p("a node")); useMediaQuery("print"); useListener(Target.DOCUMENT, EventType.named("x"), e -> {});
            return p("Hi");
            """,
        )
        bench.settle()
        assertThat(bench.hooks).contains(NamedValue("useEvent", "(an Emitter)"))
        assertThat(bench.hooks).noneMatch { Regex("""@\p{XDigit}+|dev\.hookline|Lambda""") in it.value }
    }

    private fun benchOf(body: String, members: String = "") = Bench().edit(
        """$members static final Component IT = Component.named("the-subject").render(() -> { $body });""",
    )

    private val Bench.hooks get() = last<Tree>().roots.single().hooks

    private fun Bench.open(value: NamedValue, count: Int = 100): Opened {
        send(OpenValue(1, checkNotNull(value.handle), count))
        return last()
    }
}
