package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What the page asks of the server. */
@Serializable
internal sealed interface FromPage

/**
 * Compiles and shows what the editor holds, without its earlier state if [fresh].
 *
 * @property path the watched file that [source] is a version of, which holds for later tests too
 * @property preview the name of the one to show, or null for the one that is shown by default
 */
@Serializable
@SerialName("run")
internal data class Run(
    val id: Int,
    val language: Language,
    val source: String,
    val fresh: Boolean = false,
    val path: String? = null,
    val preview: String? = null,
) : FromPage

/** Ends the worker, whatever it is doing. */
@Serializable
@SerialName("stop")
internal data object Stop : FromPage

/** Asks for the editor's text as an ordinary source file, which a version of the watched file at [path] is already. */
@Serializable
@SerialName("export")
internal data class Export(val language: Language, val source: String, val path: String? = null) : FromPage
