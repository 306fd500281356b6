package com.example

import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.shouldBe

class LampTest :
    StringSpec({
        "the hook flips" {
            renderHook { useToggle() }.use { hook ->
                hook.current().flip()
                hook.history().map { it.on } shouldBe listOf(false, true)
            }
        }

        "the switch lights the lamp" {
            render(LAMP).use { screen ->
                screen.getAll(byText("Dark")) shouldHaveSize 1
                screen.get(byRole(Role.BUTTON).named("Switch")).click()
                screen.getAll(byText("Lit")) shouldHaveSize 1
            }
        }
    })
