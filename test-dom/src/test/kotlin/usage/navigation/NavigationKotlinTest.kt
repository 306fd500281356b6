package usage.navigation

import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.containing
import dev.hookline.test.dom.DomTests.visit
import dev.hookline.test.dom.Site
import dev.hookline.test.dom.assertj.DomAssertions.assertThat
import dev.hookline.test.dom.assertj.hasTitle
import dev.hookline.test.dom.blockedRequests
import dev.hookline.test.dom.cookies
import dev.hookline.test.dom.downloads
import dev.hookline.test.dom.http.SiteResponse
import dev.hookline.test.dom.kotest.havePath
import dev.hookline.test.dom.kotest.haveQuery
import dev.hookline.test.dom.kotest.haveQueryParameter
import dev.hookline.test.dom.kotest.haveStatus
import dev.hookline.test.dom.kotest.haveTitle
import dev.hookline.test.dom.requests
import dev.hookline.test.dom.response
import dev.hookline.test.dom.status
import dev.hookline.test.dom.title
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNot
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class NavigationKotlinTest {
    private val site = Site {
        SiteResponse.html("<title>Owners</title><a href=//other.test>Away</a><a href=a.html download>Save</a>")
    }

    @Test
    fun `matchers check the path, query, title and status`() {
        visit(site, "/owners?q=a+b").use { screen ->
            screen should havePath("/owners")
            screen should haveQuery("q=a+b")
            screen should haveQueryParameter("q", "a b")
            screen should haveTitle("Owners")
            screen should haveTitle(Regex("^Own"))
            screen should haveTitle(containing("ner"))
            screen shouldNot haveStatus(404)
            assertThat(screen).hasTitle(Regex("ers$"))

            assertThrows<AssertionError> { screen should haveStatus(404) }.message shouldBe
                "Expected the screen to have the status 404, but its status is 200.\n" +
                "Page: http://localhost/owners?q=a+b, status 200.\n" +
                "Last action: visited /owners?q=a+b."
        }
    }

    @Test
    fun `what a visit has gathered reads as properties`() {
        visit(site.withCookie("a", "1"), "/").use { screen ->
            screen.get(byText("Away")).click()
            screen.get(byText("Save")).click()

            screen.title shouldBe "Owners"
            screen.status shouldBe 200
            screen.response.header("Content-Type") shouldBe "text/html; charset=utf-8"
            screen.cookies shouldBe mapOf("a" to "1")
            screen.requests.map { it.path() } shouldBe listOf("/", "/a.html")
            screen.blockedRequests.single().url().host shouldBe "other.test"
            screen.downloads.single().name() shouldBe "a.html"
        }
    }
}
