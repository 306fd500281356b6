package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What the inspector's panels ask of the run that is showing. */
@Serializable
internal sealed interface Inspect :
    ToWorker,
    FromPage

/** Asks for the page as it was after render [seq], or for the present with null. */
@Serializable
@SerialName("showRender")
internal data class ShowRender(val seq: Int? = null) : Inspect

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
    val key: String? = null,
)

/** A [value] on one line. It can be opened if it has a [handle], and a long collection has a [count]. */
@Serializable
internal data class NamedValue(val name: String, val value: String, val handle: Long? = null, val count: Int? = null)

/** Asks for the first [count] parts of a value. */
@Serializable
@SerialName("openValue")
internal data class OpenValue(val id: Int, val handle: Long, val count: Int) : Inspect

/** The answer to the request [id]: a value's [parts], or its [text] at length. The [note] tells what is missing. */
@Serializable
@SerialName("opened")
internal data class Opened(
    val id: Int,
    val parts: List<NamedValue> = emptyList(),
    val text: String = "",
    val hasMore: Boolean = false,
    val note: String = "",
) : FromWorker,
    ToPage

/** One entry of the timeline, after [dropped] that were left out. The pages before [firstKept] have gone. */
@Serializable
@SerialName("render")
internal data class Rendered(
    val seq: Int,
    val atMillis: Long,
    val components: List<RenderedComponent>,
    val effects: List<String>,
    val pending: List<String>,
    val dropped: Int = 0,
    val firstKept: Int = 1,
) : FromWorker,
    ToPage

/** [changes] go into those sentences of [why] that cannot show all of their values. */
@Serializable
internal data class RenderedComponent(
    val name: String,
    val why: List<String>,
    val changes: List<ValueChange> = emptyList(),
)

/** Stands for the sentence with the index [why], which starts with [subject]. If it [isCut], more may differ. */
@Serializable
internal data class ValueChange(
    val before: NamedValue,
    val after: NamedValue,
    val differences: List<Difference>,
    val isCut: Boolean,
    val why: Int = 0,
    val subject: String = "",
)

/** At [path], a part was [removed] or [added] or both, or else a [passage] of text has changed. */
@Serializable
internal data class Difference(
    val path: String,
    val removed: NamedValue? = null,
    val added: NamedValue? = null,
    val passage: Passage? = null,
)

/** A change in a long text, between the unchanged [lead] and [trail]. */
@Serializable
internal data class Passage(val lead: String, val removed: String, val added: String, val trail: String)

/** The messages that build the page of render [seq] in a fresh `MirrorView`, and the components as they were then. */
@Serializable
@SerialName("past")
internal data class Past(val seq: Int, val data: List<String>, val roots: List<TreeNode> = emptyList()) :
    FromWorker,
    ToPage

/** Starts or stops the sending of [Accessibility], for this run. */
@Serializable
@SerialName("watchAccessibility")
internal data class WatchAccessibility(val on: Boolean) : Inspect

/** The first [lines] of the accessibility tree and the first [violations], with how many there are of each. */
@Serializable
@SerialName("accessibility")
internal data class Accessibility(
    val lines: List<AccessibleLine>,
    val lineCount: Int,
    val violations: List<AuditViolation>,
    val violationCount: Int,
) : FromWorker,
    ToPage

/** [element] is the id that the `MirrorView` has for it. */
@Serializable
internal data class AccessibleLine(val element: Int?, val depth: Int, val text: String)

@Serializable
internal data class AuditViolation(
    val element: Int?,
    val rule: String,
    val where: String,
    val problem: String,
    val fix: String,
)

/** Asks for the code by which a test gets the [element] with this id. */
@Serializable
@SerialName("findElement")
internal data class FindElement(val element: Int, val language: Language) : Inspect

/** The [code] is null if the element has gone. */
@Serializable
@SerialName("found")
internal data class Found(val element: Int, val code: String?) :
    FromWorker,
    ToPage
