package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/**
 * Asks what can stand at the caret. It replaces any such request that is still unanswered.
 *
 * @property offset of the caret: in [test] if that is given, and else in [source]
 * @property path the watched file that [source] stands for
 */
@Serializable
@SerialName("complete")
internal data class Complete(
    val id: Int,
    val language: Language,
    val source: String,
    val offset: Int,
    val test: String? = null,
    val path: String? = null,
) : FromPage

/**
 * The names that contain what is typed before the caret, best first.
 *
 * @property more whether there were too many, so that a longer word needs a new request
 * @property importAt the offset where a suggestion's import goes
 */
@Serializable
@SerialName("completions")
internal data class Completions(
    val id: Int,
    val items: List<Suggestion>,
    val more: Boolean = false,
    val importAt: Int = 0,
) : ToPage

/**
 * One name, with all its overloads.
 *
 * @property detail its type, or the package of a class
 * @property insert what replaces the typed word: the name, in backticks or with its package if it has to be
 * @property import the text that makes it usable, with its line breaks
 */
@Serializable
internal data class Suggestion(val name: String, val detail: String, val insert: String, val import: String? = null)

/** Asks about one item of the [Completions] with this [id], which must be the latest. */
@Serializable
@SerialName("describe")
internal data class Describe(val id: Int, val index: Int) : FromPage

/** The answer to [Describe]. */
@Serializable
@SerialName("description")
internal data class Description(val id: Int, val index: Int, val overloads: List<Documented>) : ToPage

/** A signature and its doc comment, as plain text. */
@Serializable
internal data class Documented(val signature: String, val doc: String)
