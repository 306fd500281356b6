package dev.hookline.playground.storefront

import dev.hookline.playground.islands.Activation
import dev.hookline.playground.islands.island
import dev.hookline.playground.islands.islandsScript
import io.ktor.http.ContentType
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.get

/** An island that has stopped starts with a notice, which must show wherever the visitor has scrolled to. */
private const val STOPPED_CSS = """
.island-notice {
  position: sticky; top: 0; z-index: 1; margin: 0; padding: 1rem 1.5rem;
  background: #b3301c; color: #fff; font: 600 1rem/1.5 system-ui, sans-serif;
}
.island-notice ~ * { opacity: 0.5; pointer-events: none; }
hookline-island { display: block; }
"""

/** Serves the shop as one island. The application must have installed `Islands`. */
internal fun Route.storefront() {
    val shop = SampleShop()
    get("/storefront") {
        val island = call.island(Storefront.of(shop), Activation.LOAD)
        call.respondText(page(call.islandsScript(), island), ContentType.Text.Html)
    }
}

// Joined and not indented, since trimIndent would also change the lines of the island.
private fun page(script: String, island: String) = listOf(
    "<!doctype html>",
    """<html lang="en">""",
    """<meta name="viewport" content="width=device-width, initial-scale=1">""",
    "<title>Hook &amp; Line</title>",
    """<link rel="icon" href="icon.svg">""",
    "<style>$STOPPED_CSS</style>",
    script,
    """<body style="margin: 0">$island</body>""",
    "</html>",
).joinToString("\n")
