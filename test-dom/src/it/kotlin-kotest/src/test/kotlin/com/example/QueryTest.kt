package com.example

import dev.hookline.kotlin.*
import dev.hookline.test.*
import dev.hookline.test.HookTests.setup
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeInstanceOf
import io.ktor.client.*
import io.ktor.client.engine.mock.*
import io.ktor.client.plugins.*
import io.ktor.client.request.*
import io.ktor.client.statement.*
import io.ktor.http.*
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.delay
import kotlinx.coroutines.test.*
import kotlin.time.Duration.Companion.seconds

@OptIn(ExperimentalCoroutinesApi::class)
class QueryTest :
    StringSpec({
        "two consumers share one request, which is tried again with back-off" {
            runTest {
                val requestTimes = mutableListOf<Long>()
                val client = HttpClient(
                    MockEngine {
                        requestTimes += currentTime
                        if (requestTimes.size < 3) respondError(HttpStatusCode.BadGateway) else respondOk("Ada")
                    },
                ) { expectSuccess = true }
                val name = Query(backgroundScope) { client.get("/name").bodyAsText() }
                val shared = setup().sharingTimeWith(testScheduler)

                shared.renderHook { useQuery(name) }.use { first ->
                    shared.renderHook { useQuery(name) }.use { second ->
                        first.advanceUntilValue { !it.isPending }
                        second.current.valueOrNull shouldBe "Ada"
                        requestTimes shouldBe listOf(0L, 1000L, 3000L)
                    }
                }
            }
        }

        "a server that stays down rejects the query" {
            runTest {
                val client = HttpClient(MockEngine { respondError(HttpStatusCode.BadGateway) }) { expectSuccess = true }
                val name = Query(backgroundScope) { client.get("/name").bodyAsText() }

                setup().sharingTimeWith(testScheduler).renderHook { useQuery(name) }.use { hook ->
                    hook.advanceUntilValue { !it.isPending }.errorOrNull.shouldBeInstanceOf<ServerResponseException>()
                    currentTime shouldBe 3000
                }
            }
        }

        "an optimistic update shows in both consumers, and rolls back when the server refuses it" {
            runTest {
                val client = HttpClient(
                    MockEngine {
                        if (it.method ==
                            HttpMethod.Get
                        ) {
                            respondOk("Ada")
                        } else {
                            respondError(HttpStatusCode.Conflict)
                        }
                    },
                ) { expectSuccess = true }
                val name = Query(backgroundScope) { client.get("/name").bodyAsText() }
                val shared = setup().sharingTimeWith(testScheduler)

                shared.renderHook { useQuery(name).valueOrNull }.use { first ->
                    shared.renderHook { useQuery(name).valueOrNull }.use { second ->
                        first.advanceUntilValue { it == "Ada" }
                        name.change("Grace") {
                            delay(1.seconds)
                            client.put("/name") { setBody("Grace") }
                        }
                        second.current shouldBe "Grace"
                        first.advanceUntilValue { it == "Ada" }
                        second.history().takeLast(3) shouldBe listOf("Ada", "Grace", "Ada")
                    }
                }
            }
        }
    })
