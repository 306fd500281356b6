package dev.hookline.playground.gallery

import dev.hookline.element.Component
import dev.hookline.html.Html.div
import dev.hookline.html.Html.p
import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.Screen
import dev.hookline.test.dom.assertj.DomAssertions.assertThat
import kotlinx.coroutines.runBlocking
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory
import java.time.Duration

private const val TURNS = 20
private val CONTROLS = listOf(Role.TEXTBOX, Role.SEARCHBOX, Role.BUTTON, Role.CHECKBOX, Role.RADIO)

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

    /** The scenarios audit the widgets as they go, and a bare hook has no page. */
    @TestFactory
    fun `each other example passes the audit while it is used`() =
        EXAMPLES.filter { it !in SCENARIOS && it.id != "countdown" }.map { example ->
            dynamicTest(example.title) { render(componentOf(example)).use(::auditInUse) }
        }

    private fun auditInUse(screen: Screen) {
        assertThat(screen).passesAudit()
        repeat(TURNS) { turn ->
            val controls = CONTROLS.flatMap { screen.getAll(byRole(it)) }
            if (controls.isNotEmpty()) {
                val control = controls[turn % controls.size]
                if (control.role() in listOf("textbox", "searchbox")) control.type("a") else control.click()
            }
            assertThat(screen).passesAudit()
            screen.advance(Duration.ofSeconds(1))
            assertThat(screen).passesAudit()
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
