package dev.hookline.playground.server

import dev.hookline.playground.compile.hooklineNames
import io.ktor.http.CacheControl
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.server.http.content.resolveResource
import io.ktor.server.http.content.staticResources
import io.ktor.server.response.respond
import io.ktor.server.response.respondResource
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import kotlinx.serialization.json.Json
import java.util.Properties

private const val OWN = "dev/hookline/playground"

private val names by lazy { Json.encodeToString(hooklineNames()) }

/** The routes that need no secret, since they give the same to everyone and take no code. */
internal fun Route.publicFiles() {
    files("/", "$OWN/page")
    files("/live", "$OWN/live")
    files("/gallery", "$OWN/gallery")
    editorFiles()
    get("/preview") { call.respondResource("$OWN/page/preview.html") }
    get("/api/names") { call.respondText(names, ContentType.Application.Json) }
}

private fun Route.files(path: String, folder: String) = staticResources(path, folder) {
    exclude { it.path.endsWith(".class") }
    cacheControl { listOf(CacheControl.NoCache(null)) }
}

/** [files] cannot serve these, because Ktor reads the dots in the version as package separators. */
private fun Route.editorFiles() {
    val folder = "META-INF/resources/webjars/ace/${aceVersion()}/src-min-noconflict"
    get(Regex("/ace/(?<file>(snippets/)?[\\w-]+\\.js)")) {
        call.respond(call.resolveResource("$folder/${call.parameters["file"]}") ?: HttpStatusCode.NotFound)
    }
}

private fun aceVersion(): String {
    val pom = checkNotNull(Secret::class.java.getResource("/META-INF/maven/org.webjars/ace/pom.properties")) {
        "The Ace WebJar is not on the class path."
    }
    return Properties().apply { pom.openStream().use(::load) }.getProperty("version")
}
