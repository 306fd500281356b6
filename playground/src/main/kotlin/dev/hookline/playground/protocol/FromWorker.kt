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

/** The run [id] is showing, and needs a new `MirrorView`. */
@Serializable
@SerialName("mounted")
internal data class Mounted(val id: Int, val kind: MountKind, val state: StateFate, val note: String = "") :
    FromWorker,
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

/** The user's code threw, at the editor's [line] if it is known. */
@Serializable
@SerialName("error")
internal data class RunError(val message: String, val line: Int?, val trace: String) :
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

/** The controls for the component's props. */
@Serializable
@SerialName("props")
internal data class Props(val items: List<PropItem>) :
    FromWorker,
    ToPage

@Serializable
internal data class PropItem(val name: String, val control: PropControl, val options: List<String>, val text: String?)

@Serializable
internal enum class PropControl {
    @SerialName("text")
    TEXT,

    @SerialName("number")
    NUMBER,

    @SerialName("checkbox")
    CHECKBOX,

    @SerialName("select")
    SELECT,

    @SerialName("json")
    JSON,

    @SerialName("none")
    NONE,
}

/** The components as they are now. */
@Serializable
@SerialName("tree")
internal data class Tree(val roots: List<TreeNode>) :
    FromWorker,
    ToPage

@Serializable
internal data class TreeNode(
    val name: String,
    val props: List<NamedValue>,
    val hooks: List<NamedValue>,
    val children: List<TreeNode>,
)

@Serializable
internal data class NamedValue(val name: String, val value: String)

/** One entry of the timeline, after [dropped] that were left out. */
@Serializable
@SerialName("render")
internal data class Rendered(
    val seq: Int,
    val atMillis: Long,
    val components: List<RenderedComponent>,
    val effects: List<String>,
    val pending: List<String>,
    val dropped: Int = 0,
) : FromWorker,
    ToPage

@Serializable
internal data class RenderedComponent(val name: String, val why: List<String>)

/** The messages that build the page of render [seq] in a fresh `MirrorView`. */
@Serializable
@SerialName("past")
internal data class Past(val seq: Int, val data: List<String>) :
    FromWorker,
    ToPage

/** The clock and its pending timers. */
@Serializable
@SerialName("clock")
internal data class ClockState(val paused: Boolean, val nowMillis: Long, val timers: List<TimerItem>) :
    FromWorker,
    ToPage

@Serializable
internal data class TimerItem(val dueInMillis: Long, val text: String)

/** The whole test so far, after each recorded step. */
@Serializable
@SerialName("recorded")
internal data class Recorded(val language: Language, val source: String) :
    FromWorker,
    ToPage

/** How one test of the request [id] ended. */
@Serializable
@SerialName("testResult")
internal data class TestResult(
    val id: Int,
    val name: String,
    val status: TestStatus,
    val message: String,
    val line: Int?,
    val millis: Long,
) : FromWorker,
    ToPage

@Serializable
internal enum class TestStatus {
    @SerialName("passed")
    PASSED,

    @SerialName("failed")
    FAILED,

    @SerialName("skipped")
    SKIPPED,
}

/** The last message about the request [id]. */
@Serializable
@SerialName("testsDone")
internal data class TestsDone(val id: Int, val passed: Int, val failed: Int) :
    FromWorker,
    ToPage
