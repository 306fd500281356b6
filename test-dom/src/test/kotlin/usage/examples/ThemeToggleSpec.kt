package usage.examples

import dev.hookline.html.Html.div
import dev.hookline.html.Html.p
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.bePressed
import dev.hookline.test.dom.kotest.haveStyle
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.should
import io.kotest.matchers.shouldNot

class ThemeToggleSpec :
    FunSpec({
        fun card(text: String) = themedCard.children(p(text))

        test("the toggle switches the cards to dark and back") {
            render(themeRoot.children(themeToggle, card("News"))).use { screen ->
                val toggle = screen[byRole(Role.BUTTON).named("Dark mode")]
                toggle.click()
                toggle should bePressed()
                screen[byText("News")] should haveStyle("color", "white")
                toggle.click()
                toggle shouldNot bePressed()
                screen[byText("News")] should haveStyle("color", "black")
            }
        }

        test("a card outside the root keeps the default theme") {
            render(div(themeRoot.children(themeToggle, card("Inside")), card("Outside"))).use { screen ->
                screen[byRole(Role.BUTTON)].click()
                screen[byText("Inside")] should haveStyle("color", "white")
                screen[byText("Outside")] should haveStyle("color", "black")
            }
        }
    })
