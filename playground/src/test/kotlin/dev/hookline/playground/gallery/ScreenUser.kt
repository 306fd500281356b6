package dev.hookline.playground.gallery

import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.PageElement
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.Screen
import org.assertj.core.api.Assertions.assertThat
import java.time.Duration

/** Uses a widget on test-dom, and audits each state that it looks at. */
internal class ScreenUser(private val screen: Screen) : WidgetUser {
    override fun click(part: Part) = find(part).click()

    override fun clickOutside() = screen.get(byCss("#outside")).click()

    override fun drag(part: Part, onto: Part) = find(part).dragTo(find(onto))

    override fun scrollTo(part: Part) = find(part).scrollIntoView()

    override fun type(text: String) = screen.type(text)

    override fun press(keys: String) = screen.press(keys)

    override fun back() = screen.back()

    override fun forward() = screen.forward()

    override fun waitSeconds(seconds: Int) = screen.advance(Duration.ofSeconds(seconds.toLong()))

    override fun seesFocusOn(part: Part) {
        assertThat(screen.focused()).isEqualTo(find(part))
    }

    override fun seesText(part: Part, text: String) {
        assertThat(find(part).text()).isEqualTo(text)
    }

    override fun seesValue(part: Part, value: String) {
        assertThat(find(part).value()).isEqualTo(value)
    }

    override fun seesAttribute(part: Part, name: String, value: String?) {
        assertThat(find(part).attribute(name)).describedAs(name).isEqualTo(value)
    }

    override fun seesAll(role: Role, vararg texts: String) {
        assertThat(all(role).map { it.text() }).isEqualTo(texts.asList())
    }

    override fun seesCount(role: Role, count: Int) {
        assertThat(all(role)).hasSize(count)
    }

    override fun seesActive(owner: Part, option: Part) {
        seesFocusOn(owner)
        seesAttribute(option, "aria-selected", "true")
        seesAttribute(owner, "aria-activedescendant", checkNotNull(find(option).attribute("id")))
    }

    private fun all(role: Role) = audited().getAll(byRole(role))

    private fun find(part: Part): PageElement =
        audited().get(part.name?.let(byRole(part.role)::named) ?: byRole(part.role))

    private fun audited(): Screen {
        assertThat(screen.audit()).isEmpty()
        return screen
    }
}
