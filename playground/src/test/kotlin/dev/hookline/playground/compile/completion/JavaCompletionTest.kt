package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.protocol.Language
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.junit.jupiter.params.provider.ValueSource

internal class JavaCompletionTest {
    private fun at(source: String, test: String? = null) = Offered(Language.JAVA, source.replace('¶', '\n'), test)

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        textBlock = """
        static Node f() { var n = useState(0);¶n.‸¶return p("x"); } | update | void update(UnaryOperator<Integer> updater)
        static Node f() { var n = useState("");¶n.‸¶n.set(""); } | get | String get()
        static Node f() { return div(input().onInput(event -> event.‸ | value | String value()
        static Node f() { useEffect(deps(), () -> {¶"".str‸¶return p(); } | strip | String strip()
        void f(List<Long> all) { all.stream()¶.map(n -> n.‸)¶return; } | intValue | int intValue()
        record Fish(String name) {} void f(Fish fish) { if (fish.‸ } | name | String name()
        record Fish(String name) {} Function<Fish, ?> f = Fish::na‸; | name | String name()
        void f(Map<String, ? extends Supplier<Long>> m) { m.get("").‸ } | get | Long get()
        <T extends Runnable & Supplier<T>> void f(T it) { it.get().‸ } | run | void run()
        void f(int[] all) { for (int i = 0; i < all.‸¶} | length | int length
        void f(Object it) { if (it instanceof String word && wor‸) {} } | word | String word
        enum Size { SMALL } int f() { switch (Size.‸ } | SMALL | static Size SMALL
        void f(Map.En‸ entry) {} | Entry | interface java.util.Map.Entry<K, V>
        static Component C = Component.na‸med("a-b"); | named | static ComponentBuilder named(String tag)
        import static java.lang.Math.‸¶int x; | PI | static double PI
        Object f = Component.named("a-b").render(() -> {¶long total = 0;¶return p("" + tot‸);¶}); | total | long total
        Node f() { return ul(Stream.of(1L).map(total -> li("" + tot‸ | total | Long total
        Runnable r = new Runnable() { int total; public void run() { this.tot‸ } }; | total | int total
        import java.‸¶int x; | math | package java.math""",
    )
    fun `half-typed code is completed with the compiler's types`(source: String, name: String, signature: String) {
        assertThat(at(source).signatures(name)).containsExactly(signature)
    }

    @Test
    fun `a value has its instance members, and a class its static ones`() {
        assertThat(at("Object f = Integer.‸").names).contains("parseInt", "class").doesNotContain("intValue")
        assertThat(at("Object f = List.of().‸").names).contains("size", "stream").doesNotContain("of", "clone")
    }

    @Test
    fun `names in scope come nearest first, and others not at all`() {
        val offered = at(
            """
            /** How <b>many</b> {@code <p>}s &amp; more. */
            static int counter;
            int countless;
            static void f(int count) {
              { int countInner; }
              for (int counted : new int[0]) List.of().forEach(countable -> cou‸);
              int countLater;
            }
            """,
        )
        assertThat(offered.names).startsWith("count", "countable", "counted", "counter")
            .doesNotContain("countless", "countInner", "countLater")
        assertThat(offered.doc("counter")).isEqualTo("How many <p>s & more.")
    }

    @Test
    fun `hooks and tags come with their doc comments`() {
        val hooks = at("Object f() { return use‸ }")
        assertThat(hooks.signatures("useState")).contains("static <T> State<T> useState(T initial)")
        assertThat(hooks.doc("useState")).contains("from render to render").doesNotContain("{@", "<p>")
        assertThat(hooks.names).doesNotContain("useLaunchedEffect")
        assertThat(at("Node f = butt‸").names).startsWith("button")
    }

    @Test
    fun `nothing is offered that is for Kotlin, for tests or internal`() {
        assertThat(at("Object f = useState(0).‸").names).contains("get").doesNotContain("component1", "getValue")
        assertThat(at("Object f = rend‸").names).contains("renderToString").doesNotContain("render", "renderHook")
        assertThat(at("import dev.hookline.‸").names).contains("html", "State")
            .doesNotContain("internal", "test", "kotlin", "playground")
        assertThat(at("Object f = Fibe‸").names).isEmpty()
        assertThat(at("", "class T { Object f = Finder‸ }").names).contains("Finder").noneMatch { it.endsWith("Kt") }
    }

    @Test
    fun `a test sees the harness and the snippet's members`() {
        val source = "/** Renders a fish. */ static Node renderFish() { return p(); } private static int renderCount;"
        val offered = at(source, "class FishTest { @Test void shows() { rend‸")
        assertThat(offered.names).contains("render", "renderHook").doesNotContain("renderCount")
        assertThat(offered.doc("renderFish")).isEqualTo("Renders a fish.")
    }

    @ParameterizedTest
    @ValueSource(
        strings = [
            "// use‸", "/* a¶List.‸ */", "String s = \"use‸\";", "package sho‸;",
            "String s = \"\"\"¶List.‸¶\"\"\";", "double d = 1.‸",
            "long n = 10L‸", "void f() { int use‸ }",
        ],
    )
    fun `nothing is offered in a comment, a literal or a new name`(source: String) {
        assertThat(at(source).names).isEmpty()
    }

    @Test
    fun `a class that is not imported brings its import, or its package if its name is taken`() {
        assertThat(at("static BigDec‸")["BigDecimal"].import).isEqualTo("java.math.BigDecimal")
        assertThat(at("import java.math.BigDecimal; static BigDec‸")["BigDecimal"].import).isNull()
        val lists = at("Object f = new Lis‸")
        assertThat(lists["List"].import).isNull()
        assertThat(lists["java.awt.List"].import).isNull()
    }

    @Test
    fun `a watched file sees its neighbours, and imports the hooks that it takes`() {
        val helper = "package shop; class Prices { /** In cents. */ static int useCents() { return 1; } }"
        fun inFile(code: String) = Offered(Language.JAVA, "package shop; class Cart { Object f = $code }") { marked ->
            listOf("Cart" to marked, "Prices" to helper).map { (name, text) ->
                SourceFile(name, "shop/$name.java", Language.JAVA, text)
            }
        }
        assertThat(inFile("Prices.‸").doc("useCents")).isEqualTo("In cents.")
        assertThat(inFile("Pric‸")["Prices"].import).isNull()
        assertThat(inFile("useSta‸")["useState"].import).isEqualTo("static dev.hookline.Hooks.useState")
    }
}
