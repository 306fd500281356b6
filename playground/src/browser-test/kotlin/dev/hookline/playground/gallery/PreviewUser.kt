package dev.hookline.playground.gallery

import com.microsoft.playwright.Locator
import com.microsoft.playwright.options.AriaRole
import dev.hookline.playground.expect
import dev.hookline.playground.page.PlaygroundTab
import dev.hookline.test.dom.Role
import java.util.regex.Pattern

/** Uses a widget in the playground's preview, whose clock must be paused. */
internal class PreviewUser(private val tab: PlaygroundTab) : WidgetUser {
    private val root = tab.page.frameLocator("iframe[title=Preview]").locator("html")

    override fun click(part: Part) = find(part).click()

    override fun clickOutside() = root.click(Locator.ClickOptions().setPosition(4.0, 4.0))

    override fun drag(part: Part, onto: Part) = find(part).dragTo(find(onto))

    override fun scrollTo(part: Part) = find(part).scrollIntoViewIfNeeded()

    override fun type(text: String) = tab.page.keyboard().type(text)

    override fun press(keys: String) = tab.page.keyboard().press(keys)

    override fun back() = trigger("#address-back")

    override fun forward() = trigger("#address-forward")

    override fun waitSeconds(seconds: Int) = repeat(seconds) { trigger("#clock-second") }

    override fun seesFocusOn(part: Part) = expect(find(part)).isFocused()

    override fun seesText(part: Part, text: String) = expect(find(part)).hasText(text)

    override fun seesValue(part: Part, value: String) = expect(find(part)).hasValue(value)

    override fun seesAttribute(part: Part, name: String, value: String?) = when (value) {
        null -> expect(find(part)).not().hasAttribute(name, Pattern.compile(".*"))
        else -> expect(find(part)).hasAttribute(name, value)
    }

    override fun seesAll(role: Role, vararg texts: String) = expect(find(Part(role))).hasText(texts)

    override fun seesCount(role: Role, count: Int) = expect(find(Part(role))).hasCount(count)

    override fun seesActive(owner: Part, option: Part) {
        seesFocusOn(owner)
        seesAttribute(option, "aria-selected", "true")
        seesAttribute(owner, "aria-activedescendant", checkNotNull(find(option).getAttribute("id")))
    }

    /** Works one of the playground's own buttons. A real click would take the focus from the preview. */
    private fun trigger(selector: String) {
        expect(tab[selector]).isEnabled()
        tab[selector].dispatchEvent("click")
    }

    private fun find(part: Part): Locator {
        val options = Locator.GetByRoleOptions().apply { part.name?.let { setName(it).setExact(true) } }
        return root.getByRole(AriaRole.valueOf(part.role.name), options)
    }
}
