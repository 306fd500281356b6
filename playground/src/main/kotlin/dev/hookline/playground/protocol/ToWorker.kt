package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What a worker is asked to do, by the server or by the page through it. */
@Serializable
internal sealed interface ToWorker

/**
 * Shows a preview that [entryClasses] declare.
 *
 * @property classes Base64, by binary name
 * @property preview the name of the one to show, or null for the one that is shown by default
 * @property labels what the page calls each source file, by its [sourceKey]
 * @property texts what the compiler read for each, which has the user's line numbers
 */
@Serializable
@SerialName("load")
internal data class Load(
    val id: Int,
    val language: Language,
    val classes: Map<String, String>,
    val entryClasses: List<String>,
    val fresh: Boolean,
    val preview: String? = null,
    val labels: Map<String, String> = mapOf(sourceKey("", language.snippetFile) to "source"),
    val texts: Map<String, String> = emptyMap(),
) : ToWorker {
    /** `source` if a frame with these names is in the editor's file, the path of another watched file, or null. */
    fun labelOf(className: String, fileName: String?): String? = labels[keyOf(className, fileName)]

    /** The text of the user's file that a frame with these names is in. */
    fun textOf(className: String, fileName: String?): String? = texts[keyOf(className, fileName)]

    private fun keyOf(className: String, fileName: String?) =
        sourceKey(className.substringBeforeLast('.', ""), fileName.orEmpty())
}

/** Names a source file by what its classes know of it, which is not its folder. */
internal fun sourceKey(packageName: String, fileName: String) = "$packageName/$fileName"

/** Answered from the thread that runs the user's code, so no answer means that the code is stuck. */
@Serializable
@SerialName("ping")
internal data object Ping : ToWorker

/** A report of the `MirrorView` that shows the run [run]. */
@Serializable
@SerialName("live")
internal data class ViewReport(val run: Int, val data: String) :
    ToWorker,
    FromPage
