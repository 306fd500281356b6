package com.example

import dev.hookline.html.FormFile
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.*
import dev.hookline.test.dom.ktor.site
import dev.hookline.test.dom.queryOrNull
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe
import io.ktor.client.request.get
import io.ktor.server.testing.testApplication
import kotlinx.coroutines.delay

class LibraryTest :
    StringSpec({
        "a book is added once it has a title" {
            testApplication {
                application { library() }

                visit(site(), "/books/new").use { screen ->
                    screen.get(byLabel("Password")).type("engine")
                    screen.get(byRole(Role.BUTTON).named("Sign in")).click()
                    screen.queryOrNull(byText("A book needs a title")) shouldBe null

                    screen.get(byRole(Role.BUTTON).named("Add")).click()
                    screen should haveStatus(422)
                    screen.get(byText("A book needs a title")) should beVisible()

                    screen.get(byLabel("Title")).type("Émile")
                    screen.get(byLabel("Cover")).upload(FormFile.of("front.svg", "image/svg+xml", "<svg/>"))
                    screen.get(byRole(Role.BUTTON).named("Add")).click()

                    screen should havePath("/books/1")
                    screen should haveTitle("Émile")
                    screen.get(byText("Cover: front.svg")) should beVisible()
                }
            }
        }

        "the test may suspend between a visitor's steps" {
            testApplication {
                application { library() }

                visit(site(), "/login").use { screen ->
                    for (password in listOf("a", "b", "c", "engine")) {
                        screen.get(byLabel("Password")).type(password)
                        client.get("/site.css")
                        delay(1)
                        screen.get(byRole(Role.BUTTON).named("Sign in")).click()
                    }
                    screen should haveTitle("New book")
                }
            }
        }
    })
