package usage.adapters

import dev.hookline.test.dom.Site
import dev.hookline.test.dom.http.SiteRequest
import dev.hookline.test.dom.ktor.site
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.ktor.http.*
import io.ktor.server.application.*
import io.ktor.server.plugins.*
import io.ktor.server.request.*
import io.ktor.server.response.*
import io.ktor.server.routing.*
import io.ktor.server.testing.*
import kotlinx.coroutines.*
import java.net.URI
import kotlin.time.Duration.Companion.milliseconds

private fun Site.request(method: String, path: String) = SiteRequest.of(method, url().resolve(path))

private fun Site.fetch(path: String) = respond(request("GET", path))

/** The project kotlin-kotest in src/it runs this too, on the newest Ktor. */
class KtorSiteTest :
    StringSpec({
        "a handler may suspend, and hand work to the dispatcher that the test is on" {
            testApplication {
                routing {
                    get("/") {
                        delay(5)
                        call.respondText(withContext(Dispatchers.Default) { "Café" })
                    }
                }
                val response = site().fetch("/")
                response.text() shouldBe "Café"
                response.headers()["Content-Type"] shouldBe listOf("text/plain; charset=UTF-8")
            }
        }

        "a request arrives as it is" {
            testApplication {
                routing {
                    post("/a b") {
                        val seen =
                            with(call.request) {
                                listOf(uri, queryParameters["q"], cookies["user"], headers.getAll("Accept"))
                            }
                        call.respondText("$seen ${call.receiveParameters()["name"]}")
                    }
                }
                val site = site()
                val request = site.request("POST", "/a%20b?q=1+%2B")
                    .withHeader("Cookie", "a=1; user=ada")
                    .withHeader("Accept", "text/html")
                    .withHeader("Content-Type", "application/x-www-form-urlencoded")
                    .withBody("name=%C3%A9".toByteArray())
                site.respond(request).text() shouldBe "[/a%20b?q=1+%2B, 1 +, ada, [text/html]] é"
            }
        }

        "no redirect is followed, and an error is a response" {
            testApplication {
                routing {
                    get("/") {
                        call.response.headers.append("Set-Cookie", "a=1")
                        call.response.headers.append("Set-Cookie", "b=2")
                        call.respondRedirect("/missing")
                    }
                }
                site().fetch("/").status() shouldBe 302
                site().fetch("/").headers()["Set-Cookie"] shouldBe listOf("a=1", "b=2")
                site().fetch("/missing").status() shouldBe 404
            }
        }

        "the site can be on https, or be an external service" {
            testApplication {
                routing {
                    get("/") { call.respondText(with(call.request.origin) { "$scheme $serverHost $serverPort" }) }
                }
                externalServices {
                    hosts("https://login.example") { routing { get("/") { call.respondText("login") } } }
                }
                site(URI("https://localhost")).fetch("/").text() shouldBe "https localhost 443"
                site(URI("https://login.example")).fetch("/").text() shouldBe "login"
                shouldThrowAny { site().fetch("https://login.example/") }.message shouldContain "another origin"
            }
        }

        "an exception in a handler reaches the test" {
            testApplication {
                routing { get("/") { error("Disk full") } }
                // Ktor 2 throws it, and Ktor 3 answers with a page that shows it.
                runCatching { site().fetch("/").text() }.getOrElse { it.stackTraceToString() } shouldContain "Disk full"
            }
        }

        "a handler that never answers is given up on" {
            testApplication {
                routing { get("/") { awaitCancellation() } }
                shouldThrowAny { site(timeout = 200.milliseconds).fetch("/") }.message shouldContain "within 200 ms"
            }
        }

        "a huge response is refused" {
            testApplication {
                routing { get("/") { call.respondBytes(ByteArray(33 shl 20)) } }
                shouldThrowAny { site().fetch("/") }.message shouldContain "limit of 32 MiB"
            }
        }
    })
