package dev.hookline.test.kotest

import dev.hookline.internal.library.Library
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
 * with their errors, and adds the tail of their traces to a failure. It needs Kotest 6.
 */
public class HooklineExtension :
    TestCaseExtension,
    SpecExtension {
    init {
        KOTEST.require()
    }

    override suspend fun intercept(testCase: TestCase, execute: suspend (TestCase) -> TestResult): TestResult {
        val owner = Owner()
        val result = owner.owning { execute(testCase) }
        val failure = owner.finish(result.errorOrNull) ?: return result
        return when (failure) {
            result.errorOrNull -> result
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
        withContext(Owner.CURRENT.asContextElement(claim())) { work() }
    } catch (thrown: Throwable) {
        throw finish(thrown) ?: thrown
    }
}

private val KOTEST =
    Library("Kotest", "io.kotest:kotest-framework-engine-jvm", "6.0", "io.kotest.engine.TestEngineLauncher") {
        TestResult::class.java.name
    }
