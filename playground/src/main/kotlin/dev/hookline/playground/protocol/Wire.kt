package dev.hookline.playground.protocol

import dev.hookline.playground.mirror.escapeLoneSurrogates
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

/** The version of the messages, which the page must share. */
internal const val MESSAGES_VERSION = 1

/** How every message is written: one line of JSON, whose field `type` tells which it is. */
internal val messageFormat = Json { encodeDefaults = true }

/** Writes [message] as one of [T], which is the direction that it travels in. */
internal inline fun <reified T> encodeMessage(message: T): String =
    messageFormat.encodeToString(message).escapeLoneSurrogates()

/** @throws IllegalArgumentException if [text] is no message of the direction [T] */
internal inline fun <reified T> decodeMessage(text: String): T = messageFormat.decodeFromString(text)

/** A language of snippets, with the class that a snippet is compiled to. */
@Serializable
internal enum class Language(val extension: String, val snippetClass: String) {
    @SerialName("java")
    JAVA("java", "Snippet"),

    @SerialName("kotlin")
    KOTLIN("kt", "SnippetKt"),
    ;

    /** The file that stack traces name for the editor's source. */
    val snippetFile: String get() = "Snippet.$extension"

    /** The file that stack traces name for the editor's tests. */
    val testFile: String get() = "SnippetTest.$extension"
}
