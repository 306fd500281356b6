package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Starts or ends the recording of a test. */
@Serializable
@SerialName("record")
internal data class Record(val on: Boolean) :
    ToWorker,
    FromPage

/** The whole test so far, after each recorded step. */
@Serializable
@SerialName("recorded")
internal data class Recorded(val language: Language, val source: String) :
    FromWorker,
    ToPage
