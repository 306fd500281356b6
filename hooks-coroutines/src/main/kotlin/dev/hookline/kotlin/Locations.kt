package dev.hookline.kotlin

import dev.hookline.element.Location
import java.net.URI

/** The whole address. */
public val Location.url: URI
    get() = url()

/** The path, decoded. */
public val Location.path: String
    get() = path()

/** What follows the `#`, decoded. */
public val Location.fragment: String
    get() = fragment()

/** The parameters of the path if it fits [pattern], or else null. See [Location.match]. */
public fun Location.matchOrNull(pattern: String): Map<String, String>? = match(pattern).orElse(null)
