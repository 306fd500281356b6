package dev.hookline.playground.islands

import dev.hookline.internal.server.ServerRender
import dev.hookline.playground.mirror.Opening
import dev.hookline.playground.mirror.Served
import dev.hookline.test.dom.internal.host.HostedWindow
import io.ktor.http.HttpHeaders
import io.ktor.server.plugins.origin
import io.ktor.server.request.ApplicationRequest
import java.net.URI

/** The address that this request asked for. */
internal fun ApplicationRequest.pageUrl(): URI = with(origin) {
    val path = if (uri.startsWith("/")) uri else "/"
    HostedWindow.parse("$scheme://$serverHost:$serverPort$path") ?: ServerRender.DEFAULT_URL
}

/** What a page tells of its window as it opens an island's socket. Only its [origin] has been checked. */
internal class Visit(private val origin: String, url: String?, private val width: Int?, private val height: Int?) {
    private val url = url?.takeIf { it.startsWith("$origin/") && HostedWindow.parse(it) != null }

    fun opening(island: Island): Opening {
        val asRendered = (origin + island.url.pathAndQuery).takeIf { HostedWindow.parse(it) != null }
        return Opening(url ?: asRendered, width, height)
    }

    /** Markup is bound to differ if the page has moved on since it was rendered, so that is no cause for a warning. */
    fun served(island: Island): Served {
        val now = url?.let(HostedWindow::parse) ?: return island.served
        val hasMoved = now.pathAndQuery != island.url.pathAndQuery || now.rawFragment != null
        return if (hasMoved) island.served.copy(onMismatch = {}) else island.served
    }
}

internal fun ApplicationRequest.visit() = Visit(
    headers[HttpHeaders.Origin].orEmpty(),
    queryParameters["url"],
    queryParameters["width"]?.toIntOrNull(),
    queryParameters["height"]?.toIntOrNull(),
)

private val URI.pathAndQuery get() = rawPath + rawQuery?.let { "?$it" }.orEmpty()
