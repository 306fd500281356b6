package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What the page is told, by the server or by its worker. */
@Serializable
internal sealed interface ToPage

/** The first message. [watch] tells whether saved files will arrive. */
@Serializable
@SerialName("hello")
internal data class Hello(val version: Int, val limits: StatedLimits, val watch: Boolean) : ToPage

/** The lengths are in characters. */
@Serializable
internal data class StatedLimits(val maxSourceLength: Int, val maxMessageLength: Int, val maxWorkers: Int)

/** What the server is doing for this page. */
@Serializable
@SerialName("status")
internal data class Status(val phase: Phase, val text: String) : ToPage

@Serializable
internal enum class Phase {
    @SerialName("warming")
    WARMING,

    @SerialName("compiling")
    COMPILING,

    @SerialName("running")
    RUNNING,

    @SerialName("idle")
    IDLE,
}

/** What the compiler found in [file]: `source`, `test` or the path of a watched file. Empty if it is clean. */
@Serializable
@SerialName("diagnostics")
internal data class Diagnostics(val id: Int, val file: String, val items: List<Diagnostic>) : ToPage

/** [line] and [column] count from 1. */
@Serializable
internal data class Diagnostic(val line: Int, val column: Int, val severity: Severity, val message: String)

@Serializable
internal enum class Severity {
    @SerialName("error")
    ERROR,

    @SerialName("warning")
    WARNING,
}

/** The answer to [ReadFile]. A page that does not browse gets it for each save, which is run with a negative id. */
@Serializable
@SerialName("watched")
internal data class Watched(val language: Language, val path: String, val source: String) : ToPage

/** The answer to [Export]. */
@Serializable
@SerialName("exported")
internal data class Exported(val fileName: String, val source: String) : ToPage

/** The worker is gone, and the next run gets a new one. */
@Serializable
@SerialName("stopped")
internal data class Stopped(val reason: String) : ToPage

/** A request was not carried out. */
@Serializable
@SerialName("refused")
internal data class Refused(val reason: String) : ToPage
