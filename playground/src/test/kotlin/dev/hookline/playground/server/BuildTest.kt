package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.SnippetLoader
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterAll
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
internal class BuildTest {
    private val compilers = Compilers()

    @AfterAll
    fun close() = compilers.close()

    private fun file(path: String, text: String) =
        SourceFile(path, path, Language.entries.first { path.endsWith(it.extension) }, text)

    private fun build(files: List<SourceFile>) = Build(files, runBlocking { compilers.compile(files) }).also {
        assertThat(it.hasClasses).describedAs("%s", it.diagnostics()).isTrue()
    }

    private fun Build.names(file: SourceFile) = listing(file).map { "${it.name} ${it.kind}" }

    private fun Build.entry(files: List<SourceFile>, preview: String?): EntryPoint {
        val load = load(Run(1, files.first().language, "", preview = preview), files, fresh = true)
        return EntryPoint.find(SnippetLoader.of(load.classes), load.entryClasses, load.preview)
    }

    @Test
    fun `lists what a Java file can show, and runs none of it`() {
        val members = """
            static { System.setProperty("hookline.listed", "ran"); }
            static final Component CARD = Component.named("shop-card").render(() -> p("card"));
            static TypedComponent<String> typed;
            static Component made() { return CARD; }
            static Node previewSoldOut() { Runnable unused = () -> {}; return p("sold out"); }
            private static Node preview2() { return p("two"); }
            static int useStock() { return 1; }
            static class Small { static Node preview_tiny() { return p("tiny"); } }

            static Node previewer() { return null; }
            static Node previewOf(int count) { return null; }
            static void previewNothing() {}
            Node previewOfInstance() { return null; }
        """
        val card = file("src/shop/Card.java", javaFile("shop.Card", members))
        val other = file("src/cart/Card.java", javaFile("cart.Card", "static Node preview() { return null; }"))
        val build = build(listOf(card, other))

        assertThat(build.names(card)).containsExactly(
            "Card.CARD COMPONENT",
            "Card.typed TYPED",
            "Card.made COMPONENT",
            "Card.previewSoldOut PREVIEW",
            "Card.preview2 PREVIEW",
            "Card.useStock HOOK",
            "Card.Small.preview_tiny PREVIEW",
        )
        assertThat(build.names(other)).containsExactly("Card.preview PREVIEW")
        assertThat(System.getProperty("hookline.listed")).isNull()

        val load = build.load(Run(1, Language.JAVA, ""), listOf(card, other), fresh = true)
        assertThat(load.labelOf("shop.Card\$Small", "Card.java")).isEqualTo("source")
        assertThat(load.labelOf("cart.Card", "Card.java")).isEqualTo("src/cart/Card.java")
        assertThat(load.labelOf("java.util.Card", "Card.java")).isNull()
        assertThat(load.textOf("cart.Card", "Card.java")).isEqualTo(other.text)
    }

    @Test
    fun `finds and calls Kotlin's previews at the top level, in objects and in companions`() {
        val text = """
            @file:JvmName("Renamed")
            package shop
            import dev.hookline.element.Component
            import dev.hookline.html.Html.p

            val Card = Component.named("shop-card").render { p("card") }
            val lazyCard: Component by lazy { Card }
            fun previewTop() = Runnable { }.let { "top" }
            fun `preview with spaces`() = "spaces"
            object Cards {
                val Inner = Card
                fun previewPlain() = "plain"
                internal fun previewInternal() = "internal"
                @JvmStatic fun previewStatic() = "static"
            }
            class Shelf {
                fun previewOfInstance() = "never"
                companion object Samples {
                    val Held = Card
                    private fun previewPrivate() = "private"
                    @JvmStatic fun previewBoth() = "both"
                }
            }
        """.trimIndent()
        val files = listOf(file("elsewhere/cards.kt", text))
        val build = build(files)
        val values = mapOf(
            "previewTop" to "top",
            "preview with spaces" to "spaces",
            "Cards.previewPlain" to "plain",
            "Cards.previewInternal" to "internal",
            "Cards.previewStatic" to "static",
            "Shelf.previewPrivate" to "private",
            "Shelf.previewBoth" to "both",
        )
        val components = listOf("Card", "lazyCard", "Cards.Inner", "Shelf.Held")

        assertThat(build.names(files.single()))
            .containsExactlyInAnyOrderElementsOf(values.keys.map { "$it PREVIEW" } + components.map { "$it COMPONENT" })
        assertThat(values.mapValues { build.entry(files, it.key).read() }).isEqualTo(values)
        for (entry in components.map { build.entry(files, it) }) {
            assertThat(entry.read()).isNotNull()
            assertThat(entry.isMethod || entry.isPrivate).describedAs(entry.qualifiedName).isFalse()
        }
    }

    @Test
    fun `a snippet shows preview, or its first named one, or its last component`() {
        val component = "static Component A = null, B = null; static String previewText() { return \"\"; }"
        val named = "static Node previewOne() { return null; } static Node previewTwo() { return null; }"
        fun shown(source: String, wanted: String? = null) =
            Sources.ofSnippet(Language.JAVA, source).let { build(it).entry(it, wanted).qualifiedName }

        assertThat(shown(component)).isEqualTo("B")
        assertThat(shown(component + named, wanted = "previewGone")).isEqualTo("previewOne")
        assertThat(shown("$named static Node preview() { return null; }")).isEqualTo("preview")
    }

    @Test
    fun `a saved file is followed unless it only serves others`() {
        val members = mapOf(
            "Page" to "static Node preview() { return p(Cart.useCart()); }",
            "Cart" to "static String useCart() { return \"\"; }",
            "Row" to "static TypedComponent<String> ROW;",
            "Plain" to "",
            "Timer" to "static int useTimer() { return 0; }",
        )
        val files = members.map { (name, text) -> file("$name.java", javaFile(name, text)) }
        val build = build(files)
        val previews = files.associate { it.label to build.listing(it) }
        fun followed(saved: SourceFile) =
            Project(files = listOf(saved) + (files - saved), previews = previews).listing(null).latest

        assertThat(files.map(::followed))
            .containsExactly("Page.java", "Page.java", "Page.java", "Page.java", "Timer.java")
        val editingRow = listOf(files[2]) + (files - files[2])
        assertThat(build.entry(editingRow, null).qualifiedName).isEqualTo("Page.preview")
    }

    @Test
    fun `the editor's text takes the place of its own file, and of no other`() {
        val (alpha, beta, loose) = listOf("shop.Alpha", "shop.Beta", "Loose").map { javaFile(it, "") }
        val project = Project(
            files = listOf(file("shop/Beta.java", beta), file("shop/Alpha.java", alpha), file("Loose.java", loose)),
        )
        fun names(source: String, path: String?) =
            project.withEditorText(Language.JAVA, "$source// edited", path)?.map { it.fileName }

        val inPlace = listOf("shop/Alpha.java", "shop/Beta.java", "Loose.java")
        assertThat(names(alpha, "shop/Alpha.java")).isEqualTo(inPlace)
        assertThat(names(alpha, null)).describedAs("pasted, or a draft without a path").isEqualTo(inPlace)
        assertThat(names(alpha, "moved/Alpha.java")).isEqualTo(inPlace)
        assertThat(names(loose, "Loose.java")).startsWith("Loose.java").hasSize(3)
        assertThat(names(javaFile("shop.Gone", ""), "../../Gone.java")).startsWith(".draft/Gone.java").hasSize(4)
        for (path in listOf("shop/Alpha.java", "Loose.java", null)) assertThat(names(showing("a"), path)).isNull()
    }

    @Test
    fun `an export keeps the package of a pasted file`() {
        assertThat(
            Sources.export(Language.JAVA, "package shop;\n${showing("a")}"),
        ).startsWith("package shop;\n\nimport")
        assertThat(Sources.export(Language.KOTLIN, "@file:JvmName(\"A\")\npackage shop\nfun preview() = p(\"a\")"))
            .startsWith("@file:JvmName(\"A\")\npackage shop\n\nimport")
    }
}
