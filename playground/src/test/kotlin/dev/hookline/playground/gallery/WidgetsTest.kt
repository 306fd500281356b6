package dev.hookline.playground.gallery

import dev.hookline.test.dom.Explorer
import dev.hookline.element.Component
import dev.hookline.html.Html.div
import dev.hookline.html.Html.p
import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.render
import kotlinx.coroutines.runBlocking
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory

/** Enough for the build. Give `-Dgallery.actions=20000` for the explorer's default. */
private val BUDGET = Integer.getInteger("gallery.actions", 1_000)

internal class WidgetsTest {
    private val compilers = Compilers()

    @AfterEach
    fun closeCompilers() = compilers.close()

    @TestFactory
    fun `each widget's scenario passes on test-dom`() = SCENARIOS.map { (example, scenario) ->
        dynamicTest(example.title) {
            render(div(componentOf(example), p("Elsewhere").id("outside"))).use { ScreenUser(it).scenario() }
        }
    }

    /** A bare hook has no page. */
    @TestFactory
    fun `the explorer finds no failure and no violation in any example`() =
        EXAMPLES.filter { it.id != "countdown" }.map { example ->
            dynamicTest(example.title) {
                val component = componentOf(example)
                Explorer.explore { render(component) }.audit().strict().budget(BUDGET).run()
            }
        }

    /** The last component of the example, which is what its preview shows. */
    private fun componentOf(example: Example): Component {
        val files = Sources.ofSnippet(example.language, GALLERY.resolve(example.source).readText(), null)
        val compilation = runBlocking { compilers.compile(files) }
        val classes = checkNotNull(compilation.classes) { compilation.diagnostics }
        val snippet = SnippetLoader(classes).loadClass(example.language.snippetClass)
        val field = snippet.declaredFields.last { it.type == Component::class.java }
        return field.apply { isAccessible = true }.get(null) as Component
    }
}
