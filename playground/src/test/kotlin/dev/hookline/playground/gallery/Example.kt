package dev.hookline.playground.gallery

import dev.hookline.playground.protocol.Language
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import java.io.File

/** An entry of the gallery's index. */
@Serializable
internal class Example(
    val id: String,
    val title: String,
    val about: String,
    val language: Language,
    val source: String,
    val test: String,
)

internal val GALLERY = File("src/main/resources/dev/hookline/playground/gallery")

internal val EXAMPLES: List<Example> = Json.decodeFromString(GALLERY.resolve("index.json").readText())
