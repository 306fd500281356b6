package docs

import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Html.each
import dev.hookline.html.Html.form
import dev.hookline.html.Html.input
import dev.hookline.html.Html.li
import dev.hookline.html.Html.ul
import dev.hookline.test.dom.DomTests.byLabel
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.containing
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.haveText
import io.kotest.matchers.should
import org.junit.jupiter.api.Test

private val TODOS = Component.named("todo-list").render {
    var draft by useState("")
    var items by useState(listOf<String>())
    form(
        input().attr("aria-label", "New todo").value(draft).onInput { draft = it.value() },
        ul(each(items) { li(it) }),
    ).onSubmit { items += draft }
}

class TestingComponentsKotlinTest {
    @Test
    fun `a line feed submits the form`() {
        render(TODOS).use { screen ->
            screen[byLabel("New todo")].type("buy milk\n")
            screen[byRole(Role.LIST)] should haveText(containing("buy milk"))
        }
    }
}
