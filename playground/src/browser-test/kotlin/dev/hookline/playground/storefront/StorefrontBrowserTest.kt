package dev.hookline.playground.storefront

import com.microsoft.playwright.Browser
import com.microsoft.playwright.Page
import com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat
import com.microsoft.playwright.options.ColorScheme
import dev.hookline.playground.chromium
import dev.hookline.playground.page.PlaygroundTest
import org.junit.jupiter.api.Test

private const val LIGHT_SURFACE = "rgb(255, 255, 255)"
private const val DARK_SURFACE = "rgb(22, 35, 38)"

internal class StorefrontBrowserTest : PlaygroundTest() {
    private val address = server.address.resolve("/storefront").toString()

    @Test
    fun `a visitor comes from the playground, searches, rates and buys`() {
        val editor = open().page
        val shop = profile.waitForPage { editor.getByText("Storefront").click() }

        Purchase.makeAs(BrowserShopper(shop.alive()))
    }

    @Test
    fun `an order goes through though the server has not yet answered the typing`() {
        val shop = profile.newPage()
        var isSlow = false
        val late = mutableListOf<() -> Unit>()
        shop.routeWebSocket("**/socket/*") { browser ->
            browser.connectToServer().onMessage { frame ->
                val text = checkNotNull(frame.text())
                if (isSlow) late += { browser.send(text) } else browser.send(text)
            }
        }
        val shopper = BrowserShopper(shop.apply { navigate(address) }.alive())
        shopper.click("Add to cart: Cork float")
        shopper.sees("Total $4.50")

        isSlow = true
        shopper.type("Email", "a@example.com")
        shopper.type("Address", "Pier 7")
        shopper.click("Place order")
        while (late.isNotEmpty()) late.removeAt(0)()
        isSlow = false

        shopper.sees("$4.50, by standard delivery to Pier 7.")
    }

    @Test
    fun `on a phone a shortcut leads to the cart, where a lost server is plain to see`() {
        val shop = profile.newPage().apply { setViewportSize(400, 800) }
        lateinit var hangUp: () -> Unit
        shop.routeWebSocket("**/socket/*") { browser ->
            browser.connectToServer()
            hangUp = { browser.close() }
        }
        val shopper = BrowserShopper(shop.apply { navigate(address) }.alive())
        shopper.click("Add to cart: Cork float")
        shopper.click("Go to cart (1)")
        assertThat(shop.getByText("Total $4.50")).isInViewport()

        hangUp()

        assertThat(shop.locator(".island-notice")).isInViewport()
    }

    @Test
    fun `the catalogue shows, styled, with scripts off`() {
        chromium.newContext(Browser.NewContextOptions().setJavaScriptEnabled(false)).use { scriptless ->
            val shop = scriptless.newPage().apply { navigate(address) }

            assertThat(shop.locator("hookline-island")).hasAttribute("state", "waiting")
            assertThat(shop.locator("article h3"))
                .hasText(
                    arrayOf("Cork float", "Minnow lure", "Spoon lure", "Barbless hooks", "Fly reel", "Landing net"),
                )
            assertThat(shop.getByText("$89.00")).isVisible()
            assertThat(shop.locator("shop-catalogue ul")).hasCSS("display", "grid")
            assertThat(shop.card()).hasCSS("border-radius", "14px")
            assertThat(shop.card()).hasCSS("background-color", LIGHT_SURFACE)
        }
    }

    @Test
    fun `the theme is the system's until the visitor chooses one`() {
        val shop = profile.newPage().apply { navigate(address) }.alive()

        shop.emulateMedia(Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK))
        assertThat(shop.card()).hasCSS("background-color", DARK_SURFACE)

        shop.getByLabel("Theme").selectOption("Light")
        assertThat(shop.card()).hasCSS("background-color", LIGHT_SURFACE)
    }

    private fun Page.alive() = apply { assertThat(locator("hookline-island")).hasAttribute("state", "live") }

    private fun Page.card() = locator("article").first()
}
