package dev.hookline.playground.worker.testing

import dev.hookline.playground.protocol.TestStatus
import org.junit.platform.engine.TestExecutionResult
import org.junit.platform.engine.discovery.DiscoverySelectors.selectClass
import org.junit.platform.launcher.EngineFilter.includeEngines
import org.junit.platform.launcher.TestExecutionListener
import org.junit.platform.launcher.TestIdentifier
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request
import org.junit.platform.launcher.core.LauncherFactory

internal fun runJUnit(classes: List<Class<*>>, results: Results) {
    val request = request().selectors(classes.map { selectClass(it) }).filters(includeEngines("junit-jupiter"))
    LauncherFactory.create().execute(request.build(), JUnitListener(results))
}

private class JUnitListener(private val results: Results) : TestExecutionListener {
    private val TestIdentifier.name get() = displayName.removeSuffix("()")

    override fun executionStarted(test: TestIdentifier) = results.started(test.name)

    override fun executionSkipped(test: TestIdentifier, reason: String?) = results.skipped(test.name, reason)

    override fun executionFinished(test: TestIdentifier, result: TestExecutionResult) {
        val status = when (checkNotNull(result.status)) {
            TestExecutionResult.Status.SUCCESSFUL -> if (test.isTest) TestStatus.PASSED else return
            TestExecutionResult.Status.ABORTED -> TestStatus.SKIPPED
            TestExecutionResult.Status.FAILED -> TestStatus.FAILED
        }
        results.ended(test.name, status, result.throwable.orElse(null))
    }
}
