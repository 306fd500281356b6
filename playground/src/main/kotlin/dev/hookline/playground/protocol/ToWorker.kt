package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What a worker is asked to do, by the server or by the page through it. */
@Serializable
internal sealed interface ToWorker

/** Shows the first of [entryClasses] that has something to show. [classes] are Base64, by binary name. */
@Serializable
@SerialName("load")
internal data class Load(
    val id: Int,
    val language: Language,
    val classes: Map<String, String>,
    val entryClasses: List<String>,
    val fresh: Boolean,
) : ToWorker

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
