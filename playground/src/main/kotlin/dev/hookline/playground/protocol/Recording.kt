package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Starts or ends the recording of a test. With a [failure], it asks for the finished test to be repaired. */
@Serializable
@SerialName("record")
internal data class Record(val on: Boolean, val failure: RecordedFailure? = null) :
    ToWorker,
    FromPage

/** The finished test was compiled and run, and failed at this [line] of its source. */
@Serializable
internal data class RecordedFailure(val line: Int?, val message: String)

/** The whole test that is recorded in the run [run], with [notes] on what it leaves out and why. */
@Serializable
@SerialName("recorded")
internal data class Recorded(
    val language: Language,
    val source: String,
    val run: Int = 0,
    val stage: RecordedStage = RecordedStage.RECORDING,
    val notes: List<String> = emptyList(),
) : FromWorker,
    ToPage

@Serializable
internal enum class RecordedStage {
    /** More steps may follow. */
    @SerialName("recording")
    RECORDING,

    /** The recording has ended, and the worker is trying its steps. */
    @SerialName("rehearsing")
    REHEARSING,

    /** The source is complete, and it remains to compile and run it. */
    @SerialName("written")
    WRITTEN,

    /** It fails, and no rule repairs it. The last note says where. */
    @SerialName("failed")
    FAILED,
}
