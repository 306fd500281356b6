package dev.hookline.playground.server

import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationCallPipeline
import io.ktor.server.application.call
import io.ktor.server.request.ApplicationRequest
import io.ktor.server.request.path
import io.ktor.server.response.header
import io.ktor.server.response.respondText

/** The only address that the server listens on. */
internal const val LOOPBACK = "127.0.0.1"

private const val HTTP_PORT = 80

/** The editor and components style themselves inline, but only the playground's own files may run. */
private const val SHARED_POLICY =
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
        "object-src 'none'; base-uri 'none'; form-action 'none'"
private const val PAGE_POLICY = "$SHARED_POLICY; frame-ancestors 'none'"

/** This policy applies even if the preview is opened outside its frame. */
private const val PREVIEW_POLICY =
    "$SHARED_POLICY; connect-src 'none'; frame-ancestors 'self'; sandbox allow-scripts allow-forms"

/** The files that the sandboxed preview loads. Its origin is `null`, and they hold nothing of the user's. */
private val PREVIEW_FILE = Regex("/(frame|live)/[\\w-]+\\.(js|css)")

/**
 * Refuses requests that another site's page makes through the user's browser, for which listening
 * on loopback is no obstacle.
 */
internal fun Application.guard() {
    intercept(ApplicationCallPipeline.Setup) {
        val path = call.request.path()
        call.response.header("Content-Security-Policy", if (path == "/preview") PREVIEW_POLICY else PAGE_POLICY)
        call.response.header("Referrer-Policy", "no-referrer")
        if (PREVIEW_FILE.matches(path)) call.response.header(HttpHeaders.AccessControlAllowOrigin, "*")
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
        // Stops DNS rebinding: another site's name that resolves to this machine would count as the same origin.
        host != LOOPBACK + suffix && host != "localhost$suffix" ->
            "The Host header is not this playground's. Open http://$LOOPBACK$suffix/ instead."

        origin == null && request.isWebSocket() ->
            "A WebSocket needs the header Origin: http://$host."

        origin == listOf("null") && PREVIEW_FILE.matches(request.path()) -> null

        origin != null && origin != listOf("http://$host") ->
            "The Origin header is not this playground's. Only its own page may connect."

        else -> null
    }
}

private fun ApplicationRequest.isWebSocket() =
    headers.getAll(HttpHeaders.Upgrade).orEmpty().any { it.contains("websocket", ignoreCase = true) }
