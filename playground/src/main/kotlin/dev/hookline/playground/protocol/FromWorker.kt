package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What a worker reports. The server passes on those that are also [ToPage]. */
@Serializable
internal sealed interface FromWorker

/** The answer to [Ping]. */
@Serializable
@SerialName("pong")
internal data object Pong : FromWorker

/** The worker cannot go on, and the server ends it. */
@Serializable
@SerialName("fatal")
internal data class Fatal(val reason: String) : FromWorker

/** The run [id] is showing, and needs a new `MirrorView`. After an edit, it [continues] where the last one was. */
@Serializable
@SerialName("mounted")
internal data class Mounted(
    val id: Int,
    val kind: MountKind,
    val state: StateFate,
    val note: String = "",
    val continues: Boolean = false,
) : FromWorker,
    ToPage

@Serializable
internal enum class MountKind {
    @SerialName("component")
    COMPONENT,

    @SerialName("hook")
    HOOK,
}

@Serializable
internal enum class StateFate {
    @SerialName("kept")
    KEPT,

    @SerialName("reset")
    RESET,

    @SerialName("new")
    NEW,
}

/** A message for the `MirrorView` of the run [run]. */
@Serializable
@SerialName("live")
internal data class ViewMessage(val run: Int, val data: String) :
    FromWorker,
    ToPage

/** The user's code threw, at [line] of the editor's text for that [run], if it is known. */
@Serializable
@SerialName("error")
internal data class RunError(val message: String, val line: Int?, val trace: String, val run: Int? = null) :
    FromWorker,
    ToPage

/** Output of the program, or an event that it emitted. */
@Serializable
@SerialName("console")
internal data class Console(val kind: ConsoleKind, val text: String) :
    FromWorker,
    ToPage

@Serializable
internal enum class ConsoleKind {
    @SerialName("out")
    OUT,

    @SerialName("err")
    ERR,

    @SerialName("event")
    EVENT,
}
