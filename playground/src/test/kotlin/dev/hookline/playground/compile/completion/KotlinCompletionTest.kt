package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.protocol.Language
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class KotlinCompletionTest {
    private fun at(source: String, test: String? = null) = Offered(Language.KOTLIN, source, test)

    @Test
    fun `a value has its members and the extensions that apply, written as Kotlin`() {
        val offered = at("fun preview(): Node {\nval count = useState(0)\ncount.‸\nreturn p()\n}")
        assertThat(offered.signatures("update")).containsExactly("fun update(updater: UnaryOperator<Int>)")
        assertThat(offered.signatures("value")).containsExactly("val Snapshot<Int>.value: Int")
        assertThat(offered.signatures("let")).containsExactly("fun <R> State<Int>.let(block: (State<Int>) -> R): R")
        assertThat(offered.doc("update")).contains("function of the latest")
        assertThat(offered.doc("value")).contains("in this render")
        assertThat(offered.names).doesNotContain("current", "map", "onClick", "useState")
    }

    @Test
    fun `a listener's event is known inside unclosed blocks and a template`() {
        val offered = at("fun preview() = html {\ninput {\nonKeyDown { println(\"\${it.ke‸}\"")
        assertThat(offered.signatures("key")).containsExactly("fun key(): String", "val Event<*>.key: String")
    }

    @Test
    fun `a bare name is a local, a member of a receiver or a top-level name of this tab`() {
        val offered = at(
            """
            /** Says [it] twice. */
            fun onEcho(it: String = "") = it
            fun preview(onParameter: Int) = html { val onLocal = 1; button { on‸ }; val onLater = 2 }
            """,
        )
        assertThat(offered.names).startsWith("on", "onLocal", "onParameter").doesNotContain("onLater")
        assertThat(offered.signatures("onClick")).contains("fun Tag.onClick(handler: Handler<Any?>)")
        assertThat(offered.signatures("onEcho")).containsExactly("fun onEcho(it: String = …): String")
        assertThat(offered.doc("onEcho")).isEqualTo("Says it twice.")
        assertThat(at("val x = rend‸").names).contains("renderToString").doesNotContain("render", "renderHook")
    }

    @Test
    fun `a test completes a chain through the harness, and the snippet's names`() {
        val source = "import dev.hookline.test.dom.PageElement\nfun PageElement.clickTwice() = Unit"
        val offered = at(source, """class T : FunSpec({ test("a") { render(p()).get(byText("x")).cli‸""")
        assertThat(offered.names).contains("clickTwice", "doubleClick")
        assertThat(offered.signatures("click")).contains("fun click(modifiers: String)")
    }

    @Test
    fun `a watched file imports what it takes`() {
        fun inFile(code: String) = Offered(Language.KOTLIN, "package shop\n$code") { marked ->
            listOf(SourceFile("source", "shop/Cart.kt", Language.KOTLIN, marked))
        }
        assertThat(inFile("val x = 1.sec‸")["seconds"].import).isEqualTo("kotlin.time.Duration.Companion.seconds")
        assertThat(inFile("val x: Stat‸")["State"].import).isEqualTo("dev.hookline.State")
        assertThat(inFile("val x = useSta‸")["useState"].import).isEqualTo("dev.hookline.Hooks.useState")
    }

    @Test
    fun `a duration needs no import in either tab, and Export writes it`() {
        val source = "val pause = 1.seconds\nval text = \"\${2.5.minutes}\""
        assertThat(at("val pause = 1.sec‸")["seconds"].import).isNull()
        val exported = Sources.export(Language.KOTLIN, source)
        val files = Sources.ofSnippet(Language.KOTLIN, source, "val wait = 300.milliseconds + pause") +
            SourceFile("export", "Exported.kt", Language.KOTLIN, "package exported\n$exported")
        assertThat(runBlocking { Compilers().compile(files) }.diagnostics.values.flatten()).isEmpty()
    }

    @Test
    fun `nothing is offered in a comment or a string`() {
        for (source in listOf("/* /* */ use‸ */", "val s = \"\${1} use‸\"", "val s = \"\"\"\\\nuse‸\"\"\"")) {
            assertThat(at(source).names).describedAs(source).isEmpty()
        }
    }
}
