package dev.hookline.playground.server

import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationCallPipeline
import io.ktor.server.application.call
import io.ktor.server.request.ApplicationRequest
import io.ktor.server.response.header
import io.ktor.server.response.respondText

/** The only address that the server listens on. */
internal const val LOOPBACK = "127.0.0.1"

private const val HTTP_PORT = 80

/** Components style themselves inline, but only the playground's own files may run. */
private const val CONTENT_POLICY =
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
        "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

/**
 * Refuses requests that another site's page makes through the user's browser, for which listening
 * on loopback is no obstacle.
 */
internal fun Application.guard() {
    intercept(ApplicationCallPipeline.Setup) {
        call.response.header("Content-Security-Policy", CONTENT_POLICY)
        call.response.header("X-Content-Type-Options", "nosniff")
        val refusal = refusalOf(call.request) ?: return@intercept
        call.respondText(refusal, status = HttpStatusCode.Forbidden)
        finish()
    }
}

private fun refusalOf(request: ApplicationRequest): String? {
    val port = request.local.localPort
    val suffix = if (port == HTTP_PORT) "" else ":$port"
    val host = request.headers.getAll(HttpHeaders.Host)?.singleOrNull()?.lowercase()
    val origin = request.headers.getAll(HttpHeaders.Origin)
    return when {
        // A name that is made to resolve to this machine would count as the same origin.
        host != LOOPBACK + suffix && host != "localhost$suffix" ->
            "The Host header is not this playground's. Open http://$LOOPBACK$suffix/ instead."

        origin == null && request.isWebSocket() ->
            "A WebSocket needs the header Origin: http://$host."

        origin != null && origin != listOf("http://$host") ->
            "The Origin header is not this playground's. Only its own page may connect."

        else -> null
    }
}

private fun ApplicationRequest.isWebSocket() =
    headers.getAll(HttpHeaders.Upgrade).orEmpty().any { it.contains("websocket", ignoreCase = true) }
