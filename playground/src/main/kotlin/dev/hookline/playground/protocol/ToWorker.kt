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

/** Runs the tests among [classes], which are Base64, by binary name. */
@Serializable
@SerialName("runTests")
internal data class RunTests(val id: Int, val language: Language, val classes: Map<String, String>) : ToWorker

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

/** Gives a prop the value that [text] spells, or its default for null. */
@Serializable
@SerialName("setProp")
internal data class SetProp(val name: String, val text: String? = null) :
    ToWorker,
    FromPage

/** Pauses or resumes the clock, or steps it by [millis] or else to the next timer. */
@Serializable
@SerialName("clock")
internal data class SetClock(val action: ClockAction, val millis: Long? = null) :
    ToWorker,
    FromPage

@Serializable
internal enum class ClockAction {
    @SerialName("pause")
    PAUSE,

    @SerialName("resume")
    RESUME,

    @SerialName("step")
    STEP,
}

/** Asks for the page as it was after render [seq], or for the present with null. */
@Serializable
@SerialName("showRender")
internal data class ShowRender(val seq: Int? = null) :
    ToWorker,
    FromPage

/** Starts or ends the recording of a test. */
@Serializable
@SerialName("record")
internal data class Record(val on: Boolean) :
    ToWorker,
    FromPage
