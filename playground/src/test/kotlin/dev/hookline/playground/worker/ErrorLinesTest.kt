package dev.hookline.playground.worker

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.ViewMessage
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class ErrorLinesTest {
    @Test
    fun `an error inside Kotlin's inline functions is on the line that the user wrote`() {
        val bench = Bench(Language.KOTLIN).edit(
            """
            inline fun checked(n: Int): Int {
                return if (n > 0) n else error("none")
            }
            fun preview() = html {
                button { +"single"; onClick { listOf(1, 2).single { it > 5 } } }
                button { +"own"; onClick { checked(0) } }
                button { +"sorted"; onClick { listOf(1, 0).sortedBy { 1 / it } } }
            }
            """,
        )
        listOf("single", "own", "sorted").forEach(bench::click)

        val (single, own) = bench.all<RunError>()
        assertThat(bench.all<RunError>().map { it.line }).containsExactly(5, 2, 7)
        assertThat(single.trace).contains("inlined (_Collections.kt:", "(Snippet.kt:5)")
        assertThat(own.trace).contains("inlined (Snippet.kt:2)", "(Snippet.kt:6)")
    }

    @Test
    fun `an error inside the JDK names the user's line, however deep it arose`() {
        val bench = Bench().edit(
            """
            static Node preview() {
              Stream<String> all = Stream.of("x");
              for (int i = 0; i < 50; i++) all = all.map(String::trim);
              return p("" + all.map(Integer::parseInt).toList());
            }
            """,
        )

        assertThat(bench.last<RunError>().line).isEqualTo(4)
        assertThat(bench.last<RunError>().trace).contains("Integer.parseInt", " more\n", "(Snippet.java:4)")
    }

    @Test
    fun `the banner over the preview names no line of the JDK's`() {
        val bench = Bench().edit(
            "static Node preview() { return button(\"it\").onClick(e -> Integer.parseInt(\"x\")); }",
        )
        bench.click()

        assertThat(bench.last<ViewMessage>().data).contains("NumberFormatException").doesNotContain(".java")
    }

    @Test
    fun `an error in a watched helper names that file, and marks the call in the editor's file of the same name`() {
        val helper = "package util;\n\n\npublic class Card {\n  public static int size() { return 1 / 0; }\n}"
        val shown = "package app;\npublic class Card {\n  static Object preview() { return util.Card.size(); }\n}"
        val bench = Bench()
        bench.watch(
            SourceFile("source", "app/Card.java", Language.JAVA, shown),
            SourceFile("util/Card.java", "util/Card.java", Language.JAVA, helper),
        )

        assertThat(bench.last<RunError>().message).startsWith("util/Card.java:5: java.lang.ArithmeticException")
        assertThat(bench.last<RunError>().line).isEqualTo(3)
    }

    @Test
    fun `a program that outlives a failed edit reports lines of its own text`() {
        val bench = Bench().edit("static Node preview() { return button(\"it\").onClick(e -> List.of().get(0)); }")
        bench.edit("static int nothingToShow;").click()

        assertThat(bench.all<RunError>().map { it.run to it.line }).containsExactly(2 to null, 1 to 1)
    }
}
