package dev.hookline.playground.storefront

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat
import com.microsoft.playwright.options.AriaRole

/** A visitor in Chromium. */
internal class BrowserShopper(private val page: Page) : Shopper {
    override fun search(text: String) = page.getByRole(AriaRole.SEARCHBOX).pressSequentially(text)

    override fun type(field: String, text: String) = named(AriaRole.TEXTBOX, field).pressSequentially(text)

    override fun click(button: String) = named(AriaRole.BUTTON, button).click()

    override fun choose(group: String, radio: String) =
        named(AriaRole.RADIOGROUP, group).getByRole(AriaRole.RADIO, Locator.GetByRoleOptions().setName(radio)).click()

    override fun sees(text: String) = assertThat(showing(text)).isVisible()

    override fun seesNo(text: String) = assertThat(showing(text)).hasCount(0)

    override fun isIn(field: String) = assertThat(named(AriaRole.TEXTBOX, field)).isFocused()

    private fun named(role: AriaRole, name: String) =
        page.getByRole(role, Page.GetByRoleOptions().setName(name).setExact(true))

    private fun showing(text: String) = page.getByText(text, Page.GetByTextOptions().setExact(true))
}
