package dev.hookline.playground.worker

import dev.hookline.playground.protocol.*
import dev.hookline.playground.protocol.Record
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.EnumSource

internal class RecorderTest {
    /** Gives the test that [act] records, having run it. */
    private fun Bench.recorded(act: Bench.() -> Unit): String {
        send(Record(true))
        act()
        send(Record(false))
        assertThat(all<RunError>()).isEmpty()
        val source = last<Recorded>().source
        assertThat(
            testOutside(source).map {
                it.status to it.message
            },
        ).describedAs(source).containsExactly(TestStatus.PASSED to "")
        return source
    }

    @ParameterizedTest
    @EnumSource
    fun `any characters make a test that compiles and passes`(language: Language) {
        val body = if (language == Language.JAVA) {
            """static Node preview() { var s = useState("");
               return div(label(text("Note"), textarea().id("it").value(s.get()).onInput(e -> s.set(e.value()))), p("is " + s.get())); }"""
        } else {
            """fun preview(): Node { var s by useState("")
               return div(label(text("Note"), textarea().id("it").value(s).onInput { s = it.value() }), p("is " + s)) }"""
        }
        val source = Bench(language).edit(body).recorded {
            val keys = "\"\"\" \\u0022 \\ \$a \${b} */ %s\n😀é\u2028\u202e'"
                .codePoints().toArray().map(Character::toString)
            val texts = keys.runningFold("", String::plus)
            val pasted = listOf("\t\u0000\ud83d", "é".repeat(40_000), "")
            (texts + pasted).zipWithNext { was, now -> input("it", was, now) }
        }
        assertThat(source).containsOnlyOnce("screen.get(byLabel(\"Note\")).type(").contains(".paste(", ".clear()")
    }

    @Test
    fun `a recording starts afresh with the controls' props, and advances time where timers fired`() {
        val bench = Bench().edit(
            """
            static final Prop<Integer> BY = Prop.ofInt("by").orElse(1);
            static final Component C = Component.named("a-b").props(BY).render(() -> {
              var n = useState(0); int by = useProp(BY).get(); var timers = useScheduler();
              return div(p("n " + n.get()), p("by " + by), button("Later").id("it").onClick(e ->
                  timers.schedule(() -> n.update(i -> i + by), 300, TimeUnit.MILLISECONDS)));
            });
            """,
        )
        bench.click()
        bench.wall.pass(300)
        bench.send(SetProp("by", "2"))
        val source = bench.recorded {
            wall.pass(77)
            click()
            wall.pass(5_000)
            send(SetProp("by", "3"))
        }
        assertThat(source.lines().map(String::trim)).containsSequence(
            "try (var screen = render(Snippet.C.attr(\"by\", \"2\"))) {",
            "screen.get(byRole(Role.BUTTON).named(\"Later\")).click();",
            "screen.advance(Duration.ofMillis(299));",
            "assertTrue(screen.getAll(byText(\"n 2\")).isEmpty());",
            "screen.advance(Duration.ofMillis(1));",
            "assertTrue(screen.get(byText(\"n 2\")).isVisible());",
            "",
            "screen.rerender(Snippet.C.attr(\"by\", \"3\"));",
            "assertTrue(screen.get(byText(\"by 3\")).isVisible());",
        )
        val broken = source.replace("ofMillis(299)", "ofMillis(298)")
        assertThat(bench.test(broken).single().status).isEqualTo(TestStatus.FAILED)
    }

    @Test
    fun `static fields start afresh too, and a late report for the view before is passed over`() {
        val bench = Bench().edit(
            """
            static int clicks;
            static Node preview() { var update = useUpdate();
              return button("n " + clicks).id("it").onClick(e -> { clicks++; update.run(); }); }
            """,
        )
        bench.click()
        val source = bench.recorded {
            send(ViewReport(last<Mounted>().id, """{"kind":"event","seq":9,"type":"click","target":1}"""))
            click()
        }
        assertThat(source).contains("n 0", "n 1").doesNotContain("n 2")
    }

    @Test
    fun `twins are told apart by place, and so is an element with no role or text`() {
        val source = Bench().edit(
            """
            static Node preview() { var s = useState("");
              return div(button("Go"), button("Go").id("it").onClick(e -> s.set("second")),
                  div().id("box").onClick(e -> s.set("box")), p(s.get())); }
            """,
        ).recorded {
            click()
            click("box")
        }
        assertThat(source).contains("getAll(byRole(Role.BUTTON).named(\"Go\")).get(1).click()", "byCss(\"div\")")
    }

    @Test
    fun `what another thread brings is waited for`() {
        val source = Bench().edit(
            """
            static Node preview() { var s = useState("none");
              return div(p(s.get()), button("Load").id("it").onClick(e ->
                  CompletableFuture.runAsync(() -> s.set("loaded"), CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)))); }
            """,
        ).recorded {
            click()
            while ("loaded" !in page) wall.awaitArrival()
        }
        assertThat(source).contains("screen.find(byText(\"loaded\"))")
    }

    @ParameterizedTest
    @EnumSource
    fun `a bare hook's actions become a test of the hook`(language: Language) {
        val hook = if (language == Language.JAVA) {
            """record C(int count, List<Integer> all, Runnable add) {}
               static C useC() { var n = useState(0); return new C(n.get(), List.of(n.get()), () -> n.update(i -> i + 1)); }"""
        } else {
            """class C(val count: Int, val all: List<Int>, val add: () -> Unit)
               fun useC(): C { var n by useState(0); return C(n, listOf(n)) { n++ } }"""
        }
        val source = Bench(language).edit(hook).recorded { repeat(2) { click("add") } }
        assertThat(source).contains(
            if (language == Language.JAVA) {
                "assertEquals(2, hook.current().count());"
            } else {
                "hook.current.count shouldBe 2"
            },
            "\"[2]\"",
        )
    }

    @Test
    fun `a Kotlin recording is written in Kotlin's own forms`() {
        val source = Bench(Language.KOTLIN).edit(
            """
            val Later = component("Later") {
                var done by useState(false)
                val scope = useCoroutineScope()
                html {
                    button { id = "it"; onClick(scope.handler { delay(300.milliseconds); done = true }); +"Later" }
                    if (done) p { +"Done" }
                }
            }
            """,
        ).recorded {
            click()
            wall.pass(300)
        }
        assertThat(source).doesNotContain("java.").contains(
            "byRole(Role.BUTTON, name = \"Later\")",
            "screen.advance(299.milliseconds)",
            "screen.get(byText(\"Done\")).isVisible shouldBe true",
        )
    }

    @Test
    fun `what a test could not reach is refused`() {
        val bench = Bench().edit("private static int useIt() { return 1; }")
        bench.send(Record(true))
        assertThat(bench.last<RunError>().message).contains("useIt, since it is private")
    }
}
