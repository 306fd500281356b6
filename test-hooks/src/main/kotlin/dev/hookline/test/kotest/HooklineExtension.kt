package dev.hookline.test.kotest

import dev.hookline.internal.library.Library
import dev.hookline.test.internal.Owner
import dev.hookline.test.internal.report.TestName
import io.kotest.core.extensions.SpecExtension
import io.kotest.core.extensions.TestCaseExtension
import io.kotest.core.spec.Spec
import io.kotest.core.test.TestCase
import io.kotest.engine.test.TestResult
import kotlinx.coroutines.asContextElement
import kotlinx.coroutines.withContext

/**
 * Closes the harnesses that a test left open, on whatever thread it opened them, and fails that test
 * with their errors. A failure gets the tail of their traces, and an HTML report under the build folder
 * that shows their pages. It needs Kotest 6.
 */
public class HooklineExtension :
    TestCaseExtension,
    SpecExtension {
    init {
        KOTEST.require()
    }

    override suspend fun intercept(testCase: TestCase, execute: suspend (TestCase) -> TestResult): TestResult {
        val owner = Owner().reportingAs({ nameOf(testCase.spec, testCase) }, Owner.current())
        val result = owner.owning { execute(testCase) }
        val failure = owner.finish(result.errorOrNull) ?: return result
        return when (failure) {
            result.errorOrNull -> result
            is AssertionError -> TestResult.Failure(result.duration, failure)
            else -> TestResult.Error(result.duration, failure)
        }
    }

    override suspend fun intercept(spec: Spec, execute: suspend (Spec) -> Unit) {
        val owner = Owner().reportingAs({ nameOf(spec, null) }, null)
        owner.owning { execute(spec) }
        owner.finish(null)?.let { throw it }
    }

    /** The owner travels in the coroutine's context, so it follows the test from thread to thread. */
    private suspend fun <T> Owner.owning(work: suspend () -> T): T = try {
        withContext(Owner.CURRENT.asContextElement(claim())) { work() }
    } catch (thrown: Throwable) {
        throw finish(thrown) ?: thrown
    }
}

private fun nameOf(spec: Spec, test: TestCase?): TestName {
    val tests = generateSequence(test) { it.parent }.map { it.name.name }.toList().asReversed()
    return TestName(listOf(spec.javaClass.simpleName) + tests, "${spec.javaClass.name} $tests")
}

private val KOTEST =
    Library("Kotest", "io.kotest:kotest-framework-engine-jvm", "6.0", "io.kotest.engine.TestEngineLauncher") {
        TestResult::class.java.name
    }
