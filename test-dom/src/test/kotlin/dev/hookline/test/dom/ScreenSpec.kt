package dev.hookline.test.dom

import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Html.button
import dev.hookline.test.dom.DomTests.byLabel
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.TodoList.TODOS
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.shouldBe

class ScreenSpec :
    FunSpec({
        test("adds a to-do") {
            render(TODOS).use { screen ->
                screen.get(byLabel("New todo")).type("buy milk")
                screen.get(byRole(Role.BUTTON).named("Add")).click()
                screen.press("Shift+Tab")
                screen.getAll(byRole(Role.LISTITEM)) shouldHaveSize 11
                screen[byLabel("New todo")].isFocused shouldBe true
            }
        }

        test("clicks a component written in Kotlin") {
            val counter =
                Component.named("x-counter").render {
                    var count by useState(0)
                    button("Clicked $count times").onClick { count++ }
                }
            render(counter).use { screen ->
                repeat(2) { screen[byRole(Role.BUTTON)].click() }
                screen.text() shouldBe "Clicked 2 times"
            }
        }
    })
