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
