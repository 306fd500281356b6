package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Ends the program and forgets its state and its controls, since something else was opened. */
@Serializable
@SerialName("unload")
internal data object Unload : ToWorker, FromPage

/** The answer to [Unload]. Nothing that follows is of the program that ended. */
@Serializable
@SerialName("unloaded")
internal data object Unloaded : FromWorker, ToPage

/** Has a worker give itself up if the user's code has started threads, so that none outlives a reset. */
@Serializable
@SerialName("endThreads")
internal data object EndThreads : ToWorker
