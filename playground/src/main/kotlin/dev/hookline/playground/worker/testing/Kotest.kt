@file:OptIn(KotestInternal::class)

package dev.hookline.playground.worker.testing

import dev.hookline.playground.protocol.TestStatus
import io.kotest.common.KotestInternal
import io.kotest.core.spec.Spec
import io.kotest.core.spec.SpecRef
import io.kotest.core.test.TestCase
import io.kotest.core.test.TestType
import io.kotest.engine.TestEngineLauncher
import io.kotest.engine.listener.AbstractTestEngineListener
import io.kotest.engine.test.TestResult
import kotlinx.coroutines.runBlocking
import java.lang.reflect.Modifier
import kotlin.reflect.KClass

/** Uses Kotest's own launcher, since its JUnit engine finds only classes that are on the class path. */
internal fun runKotest(specs: List<Class<out Spec>>, results: Results) {
    val references = specs.filter { !Modifier.isAbstract(it.modifiers) }.map { SpecRef.Reference(it.kotlin, it.name) }
    val outcome =
        runBlocking { TestEngineLauncher().withListener(KotestListener(results)).withSpecRefs(references).execute() }
    outcome.errors.forEach { results.ended("Kotest", TestStatus.FAILED, it) }
}

private class KotestListener(private val results: Results) : AbstractTestEngineListener() {
    private val TestCase.path get() = generateSequence(this) {
        it.parent
    }.map { it.name.name }.toList().asReversed().joinToString(" › ")

    override suspend fun specIgnored(kclass: KClass<*>, reason: String?) = results.skipped(kclass.java.name, reason)

    override suspend fun specFinished(ref: SpecRef, result: TestResult) {
        if (result.isErrorOrFailure) results.ended(ref.kclass.java.name, TestStatus.FAILED, result.errorOrNull)
    }

    override suspend fun testStarted(testCase: TestCase) = results.started(testCase.path)

    override suspend fun testIgnored(testCase: TestCase, reason: String?) = results.skipped(testCase.path, reason)

    override suspend fun testFinished(testCase: TestCase, result: TestResult) {
        when {
            result.isErrorOrFailure -> results.ended(testCase.path, TestStatus.FAILED, result.errorOrNull)
            result.isIgnored -> results.skipped(testCase.path, result.reasonOrNull)
            testCase.type == TestType.Test -> results.ended(testCase.path, TestStatus.PASSED, null)
        }
    }
}
