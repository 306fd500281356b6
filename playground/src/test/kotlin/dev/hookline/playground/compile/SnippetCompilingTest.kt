package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Language.JAVA
import dev.hookline.playground.protocol.Language.KOTLIN
import dev.hookline.playground.protocol.Severity
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.lang.reflect.Method

private val compilers = Compilers()

class SnippetCompilingTest {
    private fun compile(files: List<SourceFile>) = runBlocking { compilers.compile(files) }

    private fun compile(language: Language, source: String, test: String? = null) =
        compile(Sources.ofSnippet(language, source, test))

    private fun Compilation.errors(file: String = "source") =
        diagnostics.getValue(file).filter { it.severity == Severity.ERROR }

    private fun Compilation.places(file: String = "source") = errors(file).map { it.line to it.column }

    private fun Compilation.classNames(): Set<String> = checkNotNull(classes) { diagnostics }.keys

    @Test
    fun `places an error on the editor's line and column, past imports, tabs and any line break`() {
        assertThat(compile(JAVA, "static int a = nope;").places()).containsExactly(1 to 16)
        assertThat(compile(JAVA, "\uFEFF// c\r\nimport java.io.File; int a = no;\r\n\tint b = no;").places())
            .containsExactly(2 to 30, 3 to 10)
        assertThat(compile(KOTLIN, "val a = nope").places()).containsExactly(1 to 9)
        assertThat(compile(KOTLIN, "@file:Suppress(\"x\")\r\nimport java.io.File\r\n\tval b = no").places())
            .containsExactly(3 to 10)
    }

    @Test
    fun `places a missing brace on the last line, and gives no classes`() {
        val compilation = compile(JAVA, "static void f() {\n  int a;\n")
        assertThat(compilation.places()).containsExactly(2 to 9)
        assertThat(compilation.classes).isNull()
    }

    @Test
    fun `every implicit type can be named without ambiguity`() {
        val packages = CORE_PACKAGES + listOf("java.util", "java.util.concurrent", "java.util.function", "java.time")
        for ((language, more) in mapOf(JAVA to emptyList(), KOTLIN to listOf("kotlinx.coroutines.flow"))) {
            val names = (packages + TEST_PACKAGES + more).flatMap(BundledPackages::classesOf).map {
                it.simpleName
            }.distinct()
            val test =
                if (language == JAVA) {
                    names.joinToString(prefix = "class T { Object[] all = {", postfix = "}; }") { "$it.class" }
                } else {
                    (names + "CancellationException").joinToString(prefix = "val all = listOf<Any>(", postfix = ")") {
                        "$it::class"
                    }
                }
            assertThat(names).contains("State", "Flow", "Screen")
            // Kotlin's internal types are public on the JVM, and fail in other ways.
            assertThat(compile(language, "", test).errors("test").map { it.message }).noneMatch {
                "ambigu" in
                    it.lowercase()
            }
        }
    }

    @Test
    fun `no two of Hookline's facades have one method`() {
        val facades = CORE_PACKAGES.flatMap(BundledPackages::classesOf).filter { it.isFacade }
        assertThat(facades.map { it.simpleName }).contains("Hooks", "AsyncHooks", "Html", "Svg", "ElementHooks")
        assertThat(facades.flatMap { it.publicMembers }.map { it.name to (it as? Method)?.parameterTypes?.asList() })
            .doesNotHaveDuplicates()
    }

    @Test
    fun `Kotlin's own names and the user's win over the JDK's and Hookline's`() {
        val source =
            """
            data class Event(val at: Duration)
            val events: List<Event> = listOf(Event(Duration.ofSeconds(1)))
            val flow: Flow<Int> = flowOf(1).map { it + events.map { e -> e.at }.size }
            suspend fun wait(): Map<String, Set<Int>> = try { delay(1); mapOf() } catch (e: CancellationException) { throw e }
            """
        assertThat(compile(KOTLIN, source).classNames()).contains("SnippetKt", "Event")
        assertThat(compile(KOTLIN, "class Flow(val n: Int)\nval n = Flow(1).n").classNames()).contains("Flow")
        assertThat(compile(JAVA, "import java.awt.List;\nrecord Event(List list) {}").classNames())
            .contains("Snippet\$Event")
    }

    @Test
    fun `a test needs no imports and sees the snippet's members`() {
        val java =
            """
            class CountTest {
              @Test void counts() {
                try (var hook = renderHook(() -> useCount()); Screen screen = render(p("a"))) {
                  if (hook.current() != 1) fail("no");
                  assertThat(List.of(1)).hasSize(1);
                  assertThat(screen.get(byText("a"))).isVisible();
                }
              }
            }
            """
        assertThat(compile(JAVA, "static int useCount() { return 1; }", java).classNames()).contains("CountTest")
        val kotlin = """class CountSpec : StringSpec({ "counts" { renderHook { useCount() }.current() shouldBe 1 } })"""
        assertThat(compile(KOTLIN, "fun useCount() = 1", kotlin).classNames()).contains("CountSpec")
        assertThat(compile(JAVA, "", "class T { int a = no; }").places("test")).containsExactly(1 to 19)
    }

    @Test
    fun `an export has the imports that it needs, and compiles alone or pasted back`() {
        val java = Sources.export(
            JAVA,
            "import java.io.File;\n\n// Shows a List.\nstatic Node preview() {\n  return p(\"Duration\" + useState(1));\n}",
        )
        assertThat(java).isEqualTo(
            """
            import static dev.hookline.Hooks.*;
            import static dev.hookline.html.Html.*;
            import dev.hookline.html.*;
            import java.io.File;

            public class Snippet {
              // Shows a List.
              static Node preview() {
                return p("Duration" + useState(1));
              }
            }

            """.trimIndent(),
        )
        assertThat(Sources.export(KOTLIN, "fun preview() = p(listOf(1).map { it }.toString())"))
            .doesNotContain("coroutines")
        val kotlin = Sources.export(KOTLIN, "fun useIt(f: Flow<Int>) = \"\${useFlow(deps(), 0) { f.map { it + 1 } }}\"")
        for ((language, file) in mapOf(JAVA to java, KOTLIN to kotlin)) {
            val alone = SourceFile("source", language.snippetFile, language, file)
            assertThat(compile(listOf(alone)).classNames()).contains(language.snippetClass)
            assertThat(compile(language, "package com.example;\n$file").classNames()).contains(language.snippetClass)
            assertThat(Sources.export(language, file)).isEqualTo(file)
        }
    }

    @Test
    fun `an export imports Kotlin's forms and kotlinx-html only if it uses them`() {
        val imports = mapOf(
            "fun preview() = div(input().onInput { it.value() })" to emptyList(),
            "fun preview() = div(input().onInput { it.value })" to listOf("dev.hookline.kotlin.*"),
            "fun preview() = ul(listOf(li()).toFragment())" to listOf("dev.hookline.kotlin.*"),
            "fun FlowContent.ok() = p { onClick { } }" to listOf("dev.hookline.kotlin.*", "kotlinx.html.*"),
            "val App = component(\"App\") { html { p { +\"\${2.seconds}\" } } }" to
                listOf("dev.hookline.kotlin.*", "kotlin.time.Duration.Companion.seconds", "kotlinx.html.*"),
        )
        for ((source, expected) in imports) {
            val file = Sources.export(KOTLIN, source)
            assertThat(file.lines().filter { it.startsWith("import ") && "kotlin" in it })
                .describedAs(source).isEqualTo(expected.map { "import $it" })
            assertThat(compile(listOf(SourceFile("source", KOTLIN.snippetFile, KOTLIN, file))).classNames())
                .contains(KOTLIN.snippetClass)
            assertThat(Sources.export(KOTLIN, file)).isEqualTo(file)
        }
    }

    @Test
    fun `source that overwhelms a compiler is an error, and the next compiles`() {
        val nested = "(".repeat(30_000) + "1" + ")".repeat(30_000)
        for ((language, start) in mapOf(JAVA to "int a = ", KOTLIN to "val a = ")) {
            assertThat(compile(language, "$start$nested;").errors().single().message).startsWith("The compiler gave up")
            assertThat(compile(language, "${start}1;").classNames()).contains(language.snippetClass)
        }
    }
}
