package com.example

import dev.hookline.async.Promise
import dev.hookline.html.Node
import dev.hookline.kotlin.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import kotlinx.html.*

private val Field = component("Field") { html { input {} } }

private val Frame = component("Frame") { body: Node -> html { section { child(body) } } }

/** These rest on what the user's own compiler does, so they run on each one. */
class BlocksTest :
    StringSpec({
        "two calls of child are told apart" {
            fun page(both: Boolean) = html {
                if (both) child(Field)
                child(Field)
            }
            render(page(false)).use { screen ->
                screen[byRole(Role.TEXTBOX)].type("kept")
                screen.rerender(page(true))
                screen.getAll(byRole(Role.TEXTBOX)).map { it.value } shouldBe listOf("", "kept")
            }
        }

        "names that kotlinx.html or Java has too mean what the docs say" {
            val promise: Promise<String> = Promise.Fulfilled("c")
            val page = html {
                child(Frame(html { li { +"a" } }))
                div { child(Frame(html { +"b" })) }
                p { +promise.fold(onWaiting = { "" }, onValue = { it }, onError = { "" }) }
            }
            render(page).use { it.text shouldBe "abc" }
        }
    })
