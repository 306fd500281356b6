package usage.explorer

import dev.hookline.Hooks.useState
import dev.hookline.test.HookExplorer
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.advance
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.ints.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import org.junit.jupiter.api.Test
import java.io.File
import kotlin.time.Duration.Companion.milliseconds

/** Each replay here is a compiled copy of what the explorer prints, and is compared with this file's source. */
class KotlinBugsTest {
    private val source = File("src/test/kotlin/usage/explorer/KotlinBugsTest.kt").readText()

    private fun tags(bug: Boolean) = Explorer.explore { render(Tags(bug)) }

    private fun shipping(bug: Boolean) = Explorer.explore { render(Shipping(bug)) }

    private fun tickets(bug: Boolean) = Explorer.explore { render(Tickets(bug)) }
        .always("none is oversold") { screen -> screen.text shouldNotContain "-" }

    private fun failures(explorer: Explorer, steps: Int) = (0L..9).map { seed ->
        PrintedTests.failureOf(explorer.seed(seed)).also { PrintedTests.stepsIn(it) shouldHaveSize steps }
    }

    private fun requireCopied(failure: String) {
        source.filterNot(Char::isWhitespace) shouldContain PrintedTests.testIn(failure).filterNot(Char::isWhitespace)
    }

    @Test
    fun `two tags get one key`() {
        failures(tags(true), steps = 4)
    }

    @Test
    fun `a town outlives its country`() {
        failures(shipping(true), steps = 2).forEach(::requireCopied)
        shouldThrowAny {
            shipping(true).replay { screen ->
                screen.get(byLabel("Town")).select("Bodø")
                screen.get(byLabel("Country")).select("Wales")
            }
        }.javaClass.name shouldContain "IndexOutOfBounds"
    }

    @Test
    fun `tickets are oversold during a delay`() {
        failures(tickets(true), steps = 4).forEach(::requireCopied)
        shouldThrow<AssertionError> {
            tickets(true).replay { screen ->
                screen.get(byRole(Role.BUTTON, name = "Reserve")).click()
                screen.get(byRole(Role.BUTTON, name = "Reserve")).click()
                screen.get(byRole(Role.BUTTON, name = "Reserve")).click()
                screen.advance(1000.milliseconds)
            }
        }.message shouldContain "none is oversold"
    }

    @Test
    fun `the fixed twins pass`() {
        for (twin in listOf(tags(false), shipping(false), tickets(false))) {
            twin.budget(2_000).run().unreached() shouldBe emptyList()
            repeat(Integer.getInteger("twin.seeds", 0)) { seed -> twin.seed(seed.toLong()).run() }
        }
    }

    @Test
    fun `a bare hook's test has no semicolon`() {
        val explorer = HookExplorer.explore { renderHook { useState(0) } }
            .action("add") { count -> count.update { it + 1 } }
            .always("it is small") { count -> count.get() shouldBeLessThan 2 }
        requireCopied(shouldThrow<AssertionError> { explorer.run() }.message.orEmpty())
        shouldThrow<AssertionError> { explorer.replay("add", "add") }
    }
}
