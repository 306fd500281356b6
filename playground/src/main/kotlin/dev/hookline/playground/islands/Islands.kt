package dev.hookline.playground.islands

import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.internal.server.ServerRender
import dev.hookline.playground.mirror.Served
import dev.hookline.playground.socket.boundQueues
import io.ktor.http.HttpHeaders
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.ApplicationPlugin
import io.ktor.server.application.createApplicationPlugin
import io.ktor.server.application.install
import io.ktor.server.application.log
import io.ktor.server.application.pluginOrNull
import io.ktor.server.response.header
import io.ktor.server.routing.routing
import io.ktor.server.websocket.WebSockets
import io.ktor.util.AttributeKey
import io.ktor.util.escapeHTML
import kotlinx.coroutines.delay
import kotlinx.coroutines.future.await
import kotlinx.coroutines.launch
import kotlin.random.Random
import kotlin.time.Duration.Companion.minutes
import kotlin.time.toJavaDuration

private class Installed(val config: IslandsConfig, val pending: PendingIslands)

private val INSTALLED = AttributeKey<Installed>("Islands")

/**
 * Brings the markup of [island] to life: its components run on the server, and the browser adopts the nodes that it
 * has. Installs Ktor's `WebSockets` unless that was installed before.
 */
public val Islands: ApplicationPlugin<IslandsConfig> = createApplicationPlugin("Islands", ::IslandsConfig) {
    val config = pluginConfig.apply { validate() }
    val pending = PendingIslands(config)
    with(application) {
        attributes.put(INSTALLED, Installed(config, pending))
        if (pluginOrNull(WebSockets) == null) {
            install(WebSockets) {
                maxFrameSize = MAX_FRAME_BYTES
                boundQueues()
            }
        }
        val sockets = IslandSocket(config, pending, Shutdown(this, config.stopTimeout), log)
        routing { islandRoutes(sockets, config.allowedOrigins) }
        // Frees expired islands on a server that gets no more requests.
        launch {
            while (true) {
                delay(1.minutes)
                pending.sweep()
            }
        }
    }
}

/**
 * Renders [node], waiting for what it loads, and gives the markup to put into this call's page unescaped. The markup
 * comes alive once only, so the response is marked `no-store`.
 *
 * @param components those that markup in the node can name by their tags
 * @throws java.util.concurrent.TimeoutException if it is still loading after [IslandsConfig.loadTimeout]
 */
public suspend fun ApplicationCall.island(
    node: Node,
    activation: Activation = Activation.LOAD,
    vararg components: Component,
): String {
    val plugin = installed()
    val named = components.toList()
    // A page may hold islands of several calls, and their useId values must differ.
    val idSeed = Random.nextLong()
    val url = request.pageUrl()
    val html = ServerRender.whenLoaded(node, url, named, plugin.config.loadTimeout.toJavaDuration(), idSeed).await()
    val log = application.log
    val served = Served(html, named, idSeed) { log.warn("An island differs from its markup. {}", it) }
    val ticket = plugin.pending.admit(Island(node, served, url))
    forbidCaching()
    return "<hookline-island ticket=\"$ticket\" activation=\"${activation.name.lowercase()}\" state=\"waiting\" " +
        "style=\"display: block\">$html</hookline-island>"
}

/** The one script tag that a page with islands needs, in its head or its body. */
public fun ApplicationCall.islandsScript(): String {
    installed()
    val root = application.rootPath.trim('/').let { if (it.isEmpty()) "" else "/$it" }
    return "<script type=\"module\" src=\"${root.escapeHTML()}$BASE_PATH/islands/element.js\"></script>"
}

private fun ApplicationCall.installed() = checkNotNull(application.attributes.getOrNull(INSTALLED)) {
    "The Islands plugin is not installed. Call install(Islands) in the application's module."
}

/** Locked, since a call may render its islands side by side. */
private fun ApplicationCall.forbidCaching() = synchronized(response) {
    val isMarked = "no-store" in response.headers.values(HttpHeaders.CacheControl)
    if (!isMarked && !response.isCommitted) response.header(HttpHeaders.CacheControl, "no-store")
}
