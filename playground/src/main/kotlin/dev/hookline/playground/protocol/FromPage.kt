package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** What the page asks of the server. */
@Serializable
internal sealed interface FromPage

/** Compiles and shows a snippet, without its earlier state if [fresh]. */
@Serializable
@SerialName("run")
internal data class Run(val id: Int, val language: Language, val source: String, val fresh: Boolean = false) : FromPage

/** Ends the worker, whatever it is doing. */
@Serializable
@SerialName("stop")
internal data object Stop : FromPage

/** Asks for the snippet as an ordinary source file. */
@Serializable
@SerialName("export")
internal data class Export(val language: Language, val source: String) : FromPage
