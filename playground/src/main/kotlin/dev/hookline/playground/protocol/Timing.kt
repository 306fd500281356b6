package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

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

/** The clock and its pending timers. If it [jumps], as while recording, it stands still until a timer fires. */
@Serializable
@SerialName("clock")
internal data class ClockState(
    val paused: Boolean,
    val nowMillis: Long,
    val timers: List<TimerItem>,
    val jumps: Boolean = false,
) : FromWorker,
    ToPage

@Serializable
internal data class TimerItem(val dueInMillis: Long, val text: String)
