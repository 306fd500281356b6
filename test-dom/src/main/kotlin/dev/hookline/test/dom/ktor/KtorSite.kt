package dev.hookline.test.dom.ktor

import dev.hookline.test.dom.Site
import dev.hookline.test.dom.http.SiteRequest
import dev.hookline.test.dom.http.SiteResponse
import dev.hookline.test.dom.internal.site.SiteLimits
import dev.hookline.test.dom.internal.site.SiteUrls
import io.ktor.client.HttpClient
import io.ktor.client.request.HttpRequestBuilder
import io.ktor.client.request.setBody
import io.ktor.client.request.url
import io.ktor.client.statement.HttpResponse
import io.ktor.client.statement.HttpStatement
import io.ktor.client.statement.bodyAsChannel
import io.ktor.http.ContentType
import io.ktor.http.HttpMethod
import io.ktor.http.content.ByteArrayContent
import io.ktor.server.testing.ApplicationTestBuilder
import io.ktor.utils.io.jvm.javaio.copyTo
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeoutOrNull
import java.io.ByteArrayOutputStream
import java.net.URI
import kotlin.time.Duration
import kotlin.time.toJavaDuration
import kotlin.time.toKotlinDuration

/**
 * The application under test as a site, with no server. Its handlers run on Ktor's own threads, so they may suspend
 * while the test waits.
 *
 * ```
 * testApplication {
 *     application { module() }
 *     visit(site(), "/notes").use { screen -> assertEquals("Notes", screen.title) }
 * }
 * ```
 *
 * @param url where the screen finds it: `https://localhost`, or a host from `externalServices`, also work
 * @param timeout the real time that a whole response may take
 */
public fun ApplicationTestBuilder.site(
    url: URI = URI("http://localhost/"),
    timeout: Duration = SiteLimits.TIMEOUT.toKotlinDuration(),
): Site {
    val client = createClient {
        followRedirects = false
        expectSuccess = false
        // These would add headers of their own.
        useDefaultTransformers = false
    }
    return KtorSite(client, SiteUrls.base(url), SiteLimits.checked(timeout.toJavaDuration()))
}

/** Compiled against Ktor 2, and calls only what Ktor 3 still has. That leaves out a channel's own methods. */
private class KtorSite(private val client: HttpClient, private val base: URI, private val timeout: java.time.Duration) :
    Site {
    override fun url(): URI = base

    override fun respond(request: SiteRequest): SiteResponse {
        SiteUrls.requireOrigin(base, request)
        // In a scope of its own, so that a handler that ignores cancellation cannot hold the test past the timeout.
        val exchange = CoroutineScope(Dispatchers.IO).async {
            HttpStatement(convert(request), client).execute { answer -> read(request, answer) }
        }
        try {
            val response = runBlocking { withTimeoutOrNull(timeout.toKotlinDuration()) { exchange.await() } }
            return response ?: throw SiteLimits.tooSlow(request, timeout)
        } finally {
            exchange.cancel()
        }
    }

    private fun convert(request: SiteRequest): HttpRequestBuilder {
        val builder = HttpRequestBuilder()
        builder.method = HttpMethod(request.method())
        builder.url(request.url().toASCIIString())
        for ((name, values) in request.headers()) {
            if (name.lowercase() !in BODY_HEADERS) builder.headers.appendAll(name, values)
        }
        if (request.header("Host") == null) builder.headers.append("Host", host())
        val type = request.header("Content-Type")?.let { ContentType.parse(it) }
        val body = request.body()
        if (type != null || body.isNotEmpty()) builder.setBody(ByteArrayContent(body, type))
        return builder
    }

    /** Ktor's test engine takes a host with no port to be on port 80, even for https. */
    private fun host(): String = if (SiteUrls.port(base) == 80) base.host else "${base.host}:${SiteUrls.port(base)}"

    private suspend fun read(request: SiteRequest, answer: HttpResponse): SiteResponse {
        val body = BoundedOutput(request)
        answer.bodyAsChannel().copyTo(body)
        var response = SiteResponse.of(answer.status.value).withBody(body.toByteArray())
        for ((name, values) in answer.headers.entries()) {
            for (value in values) response = response.withHeader(name, value)
        }
        return response
    }
}

/** Refuses a body as soon as it is over the limit. */
private class BoundedOutput(private val request: SiteRequest) : ByteArrayOutputStream() {
    override fun write(bytes: ByteArray, offset: Int, length: Int) {
        if (length > SiteLimits.MAX_BODY - size()) throw SiteLimits.tooLarge(request)
        super.write(bytes, offset, length)
    }
}

/** Ktor takes these from the body. */
private val BODY_HEADERS = setOf("content-type", "content-length")
