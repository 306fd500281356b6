package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Runs the explorer on what the preview shows, in place of any earlier search. */
@Serializable
@SerialName("explore")
internal data class Explore(val id: Int, val seed: Long = 0) :
    FromPage,
    ToWorker

/** Ends the search early. It still gives its result. */
@Serializable
@SerialName("stopExploring")
internal data object StopExploring : FromPage, ToWorker

/** How far the search [id] has come. Once it [hasFailure], it is making the test shorter. */
@Serializable
@SerialName("exploring")
internal data class ExploreProgress(
    val id: Int,
    val actions: Int,
    val budget: Int,
    val states: Int,
    val hasFailure: Boolean,
) : FromWorker,
    ToPage

/** The last message about the search [id]. If it has found a [failure], [test] is a whole file that shows it. */
@Serializable
@SerialName("explored")
internal data class ExploreResult(
    val id: Int,
    val outcome: ExploreOutcome,
    val text: String,
    val test: String = "",
    val failure: String = "",
) : FromWorker,
    ToPage

@Serializable
internal enum class ExploreOutcome {
    @SerialName("found")
    FOUND,

    @SerialName("nothing")
    NOTHING,

    @SerialName("stopped")
    STOPPED,

    @SerialName("refused")
    REFUSED,
}
