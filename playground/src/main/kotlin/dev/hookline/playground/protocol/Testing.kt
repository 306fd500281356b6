package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Compiles [test] beside the snippet and runs it. */
@Serializable
@SerialName("test")
internal data class RunTest(val id: Int, val language: Language, val source: String, val test: String) : FromPage

/** Runs the tests among [classes], which are Base64, by binary name. [codeFile] names the editor's file. */
@Serializable
@SerialName("runTests")
internal data class RunTests(
    val id: Int,
    val language: Language,
    val classes: Map<String, String>,
    val codeFile: String = language.snippetFile,
) : ToWorker

/**
 * How one test of the request [id] ended.
 *
 * @property line where it failed in the test
 * @property codeLine where it failed in the editor's code, if that threw
 */
@Serializable
@SerialName("testResult")
internal data class TestResult(
    val id: Int,
    val name: String,
    val status: TestStatus,
    val message: String,
    val line: Int?,
    val millis: Long,
    val codeLine: Int? = null,
    val trace: String = "",
    val steps: TestSteps = TestSteps(),
) : FromWorker,
    ToPage

/**
 * What a test did. Steps share [pictures] and pictures share [sheets], by index.
 *
 * @property leftOut how many steps are missing before the failure, or at the end
 */
@Serializable
internal data class TestSteps(
    val items: List<TestStep> = emptyList(),
    val pictures: List<StepPicture> = emptyList(),
    val sheets: List<String> = emptyList(),
    val leftOut: Long = 0,
)

/** [picture] is null if there was nothing to show, or no room for it. */
@Serializable
internal data class TestStep(val kind: StepKind, val text: String, val line: Int?, val picture: Int?)

@Serializable
internal enum class StepKind {
    @SerialName("render")
    RENDER,

    @SerialName("action")
    ACTION,

    @SerialName("update")
    UPDATE,

    @SerialName("failure")
    FAILURE,
}

/** An inert document, which for a bare hook lists its value. Only a screen's has a colour scheme. */
@Serializable
internal data class StepPicture(val html: String, val sheets: List<Int> = emptyList(), val dark: Boolean? = null)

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

/** Earlier tests or an earlier search will not end, so the latest request can run only in a new worker. */
@Serializable
@SerialName("testsBlocked")
internal data object TestsBlocked : FromWorker, ToPage
