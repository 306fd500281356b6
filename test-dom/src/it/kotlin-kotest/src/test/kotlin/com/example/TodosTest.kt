package com.example

import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.*

class TodosTest :
    StringSpec({
        "a to-do is added and ticked off" {
            render(Todos).use { screen ->
                screen[byLabel("New to-do")].type("Dig worms\n")
                screen[byLabel("New to-do")] should (haveValue("") and beFocused())
                screen.queryOrNull(byText(Regex("^Nothing"))) shouldBe null

                screen[byRole(Role.CHECKBOX, name = "Dig worms")].check()
                screen[byText("Nothing to do")] should beVisible()
            }
        }
    })
