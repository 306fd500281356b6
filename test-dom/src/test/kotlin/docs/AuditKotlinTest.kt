package docs

import dev.hookline.kotlin.html
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.kotest.passAudit
import io.kotest.matchers.should
import kotlinx.html.*
import org.junit.jupiter.api.Test

class AuditKotlinTest {
    @Test
    fun `the search form is accessible`() {
        val search = html {
            form {
                label {
                    +"Fish"
                    searchInput()
                }
                button { +"Find" }
            }
        }
        render(search).use { screen -> screen should passAudit() }
    }
}
