package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Compiles [test] beside the snippet and runs it. */
@Serializable
@SerialName("test")
internal data class RunTest(val id: Int, val language: Language, val source: String, val test: String) : FromPage

/** Runs the tests among [classes], which are Base64, by binary name. */
@Serializable
@SerialName("runTests")
internal data class RunTests(val id: Int, val language: Language, val classes: Map<String, String>) : ToWorker

/** How one test of the request [id] ended. */
@Serializable
@SerialName("testResult")
internal data class TestResult(
    val id: Int,
    val name: String,
    val status: TestStatus,
    val message: String,
    val line: Int?,
    val millis: Long,
) : FromWorker,
    ToPage

@Serializable
internal enum class TestStatus {
    @SerialName("passed")
    PASSED,

    @SerialName("failed")
    FAILED,

    @SerialName("skipped")
    SKIPPED,
}

/** The last message about the request [id]. */
@Serializable
@SerialName("testsDone")
internal data class TestsDone(val id: Int, val passed: Int, val failed: Int) :
    FromWorker,
    ToPage
