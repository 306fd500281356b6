package dev.hookline.test.kotest

import dev.hookline.test.internal.Owner
import io.kotest.core.extensions.SpecExtension
import io.kotest.core.extensions.TestCaseExtension
import io.kotest.core.spec.Spec
import io.kotest.core.test.TestCase
import io.kotest.engine.test.TestResult
import kotlinx.coroutines.asContextElement
import kotlinx.coroutines.withContext

/**
 * Closes the harnesses that a test left open, on whatever thread it opened them, fails that test
 * with their errors, and adds the tail of their traces to a failure.
 */
public class HooklineExtension :
    TestCaseExtension,
    SpecExtension {
    override suspend fun intercept(testCase: TestCase, execute: suspend (TestCase) -> TestResult): TestResult {
        val owner = Owner()
        val result = owner.owning { execute(testCase) }
        return when (val failure = owner.finish(result.errorOrNull)) {
            null, result.errorOrNull -> result
            is AssertionError -> TestResult.Failure(result.duration, failure)
            else -> TestResult.Error(result.duration, failure)
        }
    }

    override suspend fun intercept(spec: Spec, execute: suspend (Spec) -> Unit) {
        val owner = Owner()
        owner.owning { execute(spec) }
        owner.finish(null)?.let { throw it }
    }

    /** The owner travels in the coroutine's context, so it follows the test from thread to thread. */
    private suspend fun <T> Owner.owning(work: suspend () -> T): T = try {
        withContext(Owner.CURRENT.asContextElement(this)) { work() }
    } catch (thrown: Throwable) {
        throw finish(thrown) ?: thrown
    }
}
