package com.example

import io.ktor.http.*
import io.ktor.http.content.*
import io.ktor.server.application.*
import io.ktor.server.request.*
import io.ktor.server.response.*
import io.ktor.server.routing.*
import kotlinx.coroutines.delay
import kotlinx.html.*
import kotlinx.html.stream.createHTML
import java.util.UUID
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.CopyOnWriteArrayList

private class Book(val title: String, val cover: String)

/** A Ktor app in which a member who has signed in adds books, each with a cover. */
fun Application.library() {
    val csrfTokens = ConcurrentHashMap<String, String>()
    val books = CopyOnWriteArrayList<Book>()

    fun ApplicationCall.csrfToken() = request.cookies["session"]?.let { csrfTokens[it] }

    routing {
        get("/site.css") {
            call.respondText(".error { display: none } .invalid + .error { display: block }", ContentType.Text.CSS)
        }
        get("/login") { call.respondPage("Sign in") { loginForm() } }
        post("/login") {
            if (call.receiveParameters()["password"] != "engine") return@post call.respondRedirect("/login")
            delay(10) // As a check of a password's hash would.
            val session = UUID.randomUUID().toString()
            csrfTokens[session] = UUID.randomUUID().toString()
            call.response.cookies.append("session", session, path = "/", httpOnly = true)
            call.respondRedirect("/books/new")
        }
        get("/books/new") {
            val token = call.csrfToken() ?: return@get call.respondRedirect("/login")
            call.respondPage("New book") { bookForm(token, isInvalid = false) }
        }
        post("/books") {
            val token = call.csrfToken() ?: return@post call.respondRedirect("/login")
            val form = call.receiveFields()
            val title = form["title"].orEmpty()
            if (form["token"] != token) {
                call.respond(HttpStatusCode.Forbidden)
            } else if (title.isBlank()) {
                call.respondPage("New book", HttpStatusCode.UnprocessableEntity) { bookForm(token, isInvalid = true) }
            } else {
                val book = Book(title, form["cover"].orEmpty())
                books += book
                call.respondRedirect("/books/${books.indexOf(book) + 1}")
            }
        }
        get("/books/{number}") {
            val number = call.parameters["number"]?.toIntOrNull() ?: 0
            val book = books.getOrNull(number - 1) ?: return@get call.respond(HttpStatusCode.NotFound)
            call.respondPage(book.title) { p { +"Cover: ${book.cover}" } }
        }
    }
}

/** The text of each field, and the name of each file. */
private suspend fun ApplicationCall.receiveFields(): Map<String?, String?> {
    val fields = mutableMapOf<String?, String?>()
    receiveMultipart().forEachPart { part ->
        if (part is PartData.FormItem) fields[part.name] = part.value
        if (part is PartData.FileItem) fields[part.name] = part.originalFileName
        part.dispose()
    }
    return fields
}

private suspend fun ApplicationCall.respondPage(
    name: String,
    status: HttpStatusCode = HttpStatusCode.OK,
    content: BODY.() -> Unit,
) {
    val page = createHTML().html {
        head {
            title(name)
            styleLink("/site.css")
        }
        body { content() }
    }
    respondText("<!doctype html>$page", ContentType.Text.Html, status)
}

private fun BODY.loginForm() = postForm(action = "/login") {
    label {
        +"Password"
        passwordInput(name = "password")
    }
    button { +"Sign in" }
}

private fun BODY.bookForm(token: String, isInvalid: Boolean) =
    postForm(action = "/books", encType = FormEncType.multipartFormData) {
        hiddenInput(name = "token") { value = token }
        label(if (isInvalid) "invalid" else null) {
            +"Title"
            textInput(name = "title")
        }
        p("error") { +"A book needs a title" }
        label {
            +"Cover"
            fileInput(name = "cover")
        }
        button { +"Add" }
    }
