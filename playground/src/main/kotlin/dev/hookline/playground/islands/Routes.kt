package dev.hookline.playground.islands

import io.ktor.http.CacheControl
import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.createRouteScopedPlugin
import io.ktor.server.http.content.resolveResource
import io.ktor.server.request.ApplicationRequest
import io.ktor.server.response.cacheControl
import io.ktor.server.response.respond
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.route
import io.ktor.server.websocket.webSocket

/** Everything that the plugin serves is under this path. */
internal const val BASE_PATH = "/_hookline"

/** The browser's modules, and the socket that they connect to. */
internal fun Route.islandRoutes(sockets: IslandSocket, allowedOrigins: Set<String>) = route(BASE_PATH) {
    get(Regex("(?<module>(islands|live)/[a-z]+\\.js)")) {
        call.response.cacheControl(CacheControl.NoCache(null))
        val module = call.resolveResource("dev/hookline/playground/${call.parameters["module"]}")
        call.respond(module ?: HttpStatusCode.NotFound)
    }
    route("socket/{ticket}") {
        install(originCheck(allowedOrigins))
        webSocket { sockets.serve(this, call.parameters["ticket"].orEmpty(), call.request.visit()) }
    }
}

/** Browsers let any site's page open a WebSocket, with the user's cookies. */
private fun originCheck(allowed: Set<String>) = createRouteScopedPlugin("IslandsOriginCheck") {
    onCall { call ->
        if (!call.request.isFrom(allowed)) {
            call.respondText(
                "The Origin header is missing or not allowed. See allowedOrigins in the Islands plugin.",
                status = HttpStatusCode.Forbidden,
            )
        }
    }
}

private fun ApplicationRequest.isFrom(allowed: Set<String>): Boolean {
    val origin = headers.getAll(HttpHeaders.Origin)?.singleOrNull() ?: return false
    // Behind a proxy that ends TLS, the request's own scheme is not the page's.
    val origins = allowed.ifEmpty { headers[HttpHeaders.Host]?.let { setOf("http://$it", "https://$it") }.orEmpty() }
    return origins.any { it.equals(origin, ignoreCase = true) }
}
