package usage.audit

import dev.hookline.test.dom.AuditOptions
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.renderHtml
import dev.hookline.test.dom.actRule
import dev.hookline.test.dom.element
import dev.hookline.test.dom.fix
import dev.hookline.test.dom.kotest.passAudit
import dev.hookline.test.dom.problem
import dev.hookline.test.dom.rule
import dev.hookline.test.dom.violations
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNot
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class AuditMatchersTest {
    private val screen = renderHtml("<p>Pike</p><img src=pike.png>")

    @AfterEach
    fun close() = screen.close()

    @Test
    fun `a violation is read through properties`() {
        val violation = screen.violations.single()

        violation.rule shouldBe "image-name"
        violation.actRule shouldBe "23a2a8"
        violation.element shouldBe screen[byCss("img")]
        violation.problem shouldBe "It has no accessible name."
        violation.fix shouldContain "alt"
    }

    @Test
    fun `the matcher takes a screen or an element, and options`() {
        screen shouldNot passAudit()
        screen[byCss("p")] should passAudit()
        screen should passAudit(AuditOptions.all().withoutRules("image-name"))
        screen should passAudit(AuditOptions.all().without(byCss("img")))
    }

    @Test
    fun `a failure says what was found, either way round`() {
        assertThrows<AssertionError> { screen should passAudit() }.message shouldStartWith
            "Expected the screen to pass the audit, but it has 1 violation:\n  [image-name] <img src=\"pike.png\">"
        assertThrows<AssertionError> { screen[byCss("p")] shouldNot passAudit() }.message shouldContain
            "not to pass the audit, but it has no violation."
    }
}
