package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.StateFate
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** What an edit keeps of hooks that only their declarations tell apart, and of fields that no hook holds. */
class DeclaredStateTest {
    private fun app(vararg hooks: String, shown: String, click: String) = """
static State<Integer> useCount() {
  State<Integer> count = useState(0);
  return count;
}
static Node preview() {
${hooks.joinToString("\n")}
  return button("is " + $shown).id("it").onClick(e -> { $click; });
}"""

    private fun pair(vararg hooks: String, b: String = "b") =
        app(*hooks, shown = "a.get() + \"/\" + $b.get()", click = "a.set(1); $b.set(2)")

    private fun edited(before: String, after: String) = Bench().edit(before).apply { click() }.edit(after)

    @Test
    fun `values follow their variables when lines are swapped`() {
        val layouts = listOf(
            "var a = useState(0);" to "var b = useState(0);",
            "State<Integer> a =\n    useState(\n 0);" to "final var b = Hooks.<Integer>useState(0); // a = useState(",
            "var a = useCount();" to "var b = useCount();",
        )
        for ((a, b) in layouts) {
            assertThat(edited(pair(a, b), pair(b, a)).page).describedAs(a).contains("is 1/2")
        }
        val (a, b) = layouts.first()
        assertThat(edited(pair("$a $b"), pair("$b $a")).page).contains("is 1/2")
    }

    @Test
    fun `a renamed variable keeps its value, even if it also moves`() {
        val before = pair("var a = useState(0);", "var b = useState(0);")
        assertThat(
            edited(before, pair("var a = useState(0);", "var c = useState(0);", b = "c")).page,
        ).contains("is 1/2")
        assertThat(
            edited(before, pair("var c = useState(0);", "var a = useState(0);", b = "c")).page,
        ).contains("is 1/2")
    }

    private fun holding(declaration: String, value: String = "null") =
        app(declaration, shown = "s.get()", click = "s.set($value)")

    @Test
    fun `a state whose type arguments change is reset, though nothing throws yet`() {
        val changes = listOf(
            "State<List<%s>> s = useState(List.of());" to "List.of(\"a\")",
            "var s = useState(List.<%s>of());" to "List.of(\"a\")",
            "var s = useState(new HashMap<Long, %s>());" to "new HashMap<>(Map.of(1L, \"a\"))",
            "State<%s> s = useState((%1\$s) null);" to "\"a\"",
        )
        for ((declaration, value) in changes) {
            val bench = edited(holding(declaration.format("String"), value), holding(declaration.format("Integer")))
            assertThat(bench.last<Mounted>().note).describedAs(declaration).contains("String to", "Integer")
            assertThat(bench.page).containsAnyOf("is []", "is {}", "is null")
            assertThat(bench.all<RunError>()).isEmpty()
        }
    }

    @Test
    fun `the same type, written in another way, is kept`() {
        val before = holding("State<List<String>> s = useState(List.of());", "List.of(\"a\")")
        assertThat(edited(before, holding("var s = useState(List.<java.lang.String>of());")).page).contains("is [a]")
    }

    @Test
    fun `Kotlin's delegates follow their names and types`() {
        fun app(first: String, second: String, click: String = "") = """
            val App = component("App") {
                $first
                $second
                html { button { id = "it"; +"is ${'$'}a/${'$'}b"; onClick { $click } } }
            }"""
        val (a, b) = "var a by useState(listOf<String>())" to "var b: List<String> by useState(emptyList())"
        val bench = Bench(Language.KOTLIN).edit(app(a, b, """a = listOf("x"); b = listOf("y")""")).apply { click() }

        assertThat(bench.edit(app(b, a)).page).contains("is [x]/[y]")
        assertThat(bench.edit(app(b, a.replace("String", "Int"))).page).contains("is []/[]")
        assertThat(bench.last<Mounted>().state).isEqualTo(StateFate.RESET)
    }

    private fun form(vararg fields: String) = "static Node preview() { return form(${fields.joinToString()}); }"

    private fun field(id: String, label: String = id) = """label(text("$label"), input().id("$id"))"""

    @Test
    fun `what was typed stays in its field over edits, until Reset`() {
        val bench = Bench().edit(form(field("name"), field("city")))
        bench.input("city", "", "Oslo")

        bench.edit(form(field("zip"), field("name"), field("city")))
        assertThat(listOf("zip", "name", "city").map(bench::valueOf)).containsExactly("", "", "Oslo")
        bench.edit(form(field("zip"), field("name"), field("city", label = "Town")))
        assertThat(bench.valueOf("city")).isEqualTo("Oslo")
        bench.edit(form(field("zip"), field("name")))
        assertThat(listOf("zip", "name").map(bench::valueOf)).containsOnly("")

        bench.input("name", "", "Ada")
        assertThat(bench.edit(form(field("zip"), field("name")), fresh = true).valueOf("name")).isEmpty()
    }

    @Test
    fun `a field that a hook holds shows that hook's value alone`() {
        fun app(more: String) = """static Node preview() {
            $more
            var text = useState("");
            return input().id("it").value(text.get()).onInput(e -> text.set(e.value()));
        }"""
        val bench = Bench().edit(app("")).apply { input("it", "", "typed") }

        assertThat(bench.edit(app("")).valueOf("it")).isEqualTo("typed")
        assertThat(bench.edit(app("useState(0);")).valueOf("it")).isEmpty()
    }
}
