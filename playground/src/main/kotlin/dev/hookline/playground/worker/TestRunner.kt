package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.SnippetLoader
import org.junit.platform.engine.TestExecutionResult
import org.junit.platform.engine.discovery.DiscoverySelectors.selectClass
import org.junit.platform.launcher.EngineFilter.includeEngines
import org.junit.platform.launcher.TestExecutionListener
import org.junit.platform.launcher.TestIdentifier
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder
import org.junit.platform.launcher.core.LauncherFactory
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.Executor
import java.util.concurrent.TimeUnit.NANOSECONDS
import java.util.concurrent.TimeUnit.SECONDS

/** How long a run may go without a test starting or ending. */
private const val PATIENCE_SECONDS = 30L

/** Runs JUnit and Kotest tests on [thread], one request at a time, while the preview lives on. */
internal class TestRunner(
    private val wall: Scheduler,
    private val thread: Executor,
    private val console: Output,
    private val send: (FromWorker) -> Unit,
) {
    fun run(request: RunTests) = thread.execute {
        val results = Results(request)
        val loader = SnippetLoader.of(request.classes)
        val current = Thread.currentThread()
        val before = current.contextClassLoader
        current.contextClassLoader = loader
        try {
            results.expect("Finding the tests")
            launch(loader, request.language, results)
        } catch (error: Throwable) {
            results.add("Finding the tests", TestStatus.FAILED, error, 0)
        } finally {
            current.contextClassLoader = before
            results.finish()
        }
    }

    private fun launch(loader: SnippetLoader, language: Language, results: Results) {
        val classes = loader.names.filter { '$' !in it }.map { selectClass(loader.loadClass(it)) }
        val engines = listOfNotNull("junit-jupiter", "kotest".takeIf { language == Language.KOTLIN })
        val request = LauncherDiscoveryRequestBuilder.request().selectors(classes).filters(includeEngines(engines))
        LauncherFactory.create().execute(request.build(), results)
    }

    private inner class Results(private val request: RunTests) : TestExecutionListener {
        private val started = ConcurrentHashMap<TestIdentifier, Long>()
        private val statuses = ArrayList<TestStatus>()
        private var deadline: Scheduler.Timer? = null

        override fun executionStarted(test: TestIdentifier) {
            started[test] = wall.nanoTime()
            expect("The test \"${test.name}\"")
        }

        override fun executionSkipped(test: TestIdentifier, reason: String?) =
            add(TestResult(request.id, test.name, TestStatus.SKIPPED, reason.orEmpty(), null, 0))

        override fun executionFinished(test: TestIdentifier, result: TestExecutionResult) {
            val status = when (checkNotNull(result.status)) {
                TestExecutionResult.Status.SUCCESSFUL -> if (test.isTest) TestStatus.PASSED else return
                TestExecutionResult.Status.ABORTED -> TestStatus.SKIPPED
                TestExecutionResult.Status.FAILED -> TestStatus.FAILED
            }
            val nanos = started[test]?.let { wall.nanoTime() - it } ?: 0
            add(test.name, status, result.throwable.orElse(null), NANOSECONDS.toMillis(nanos))
        }

        fun add(name: String, status: TestStatus, error: Throwable?, millis: Long) {
            val failure = error?.let(::Failure)
            val line = failure?.line { it == request.language.testFile }
            add(TestResult(request.id, name, status, failure?.message.orEmpty(), line, millis))
        }

        /** A loop in a test cannot be broken, so the worker has to go. */
        @Synchronized
        fun expect(what: String) {
            deadline?.cancel()
            val reason = "$what took more than $PATIENCE_SECONDS s. Is there an endless loop?"
            deadline = wall.schedule({ send(Fatal(reason)) }, SECONDS.toNanos(PATIENCE_SECONDS))
        }

        @Synchronized
        fun finish() {
            deadline?.cancel()
            console.flush()
            if (statuses.isEmpty()) {
                val mend = "Write a class with @Test methods, or in Kotlin a Kotest spec."
                add(TestResult(request.id, "No tests were found", TestStatus.FAILED, mend, null, 0))
            }
            send(
                TestsDone(
                    request.id,
                    statuses.count { it == TestStatus.PASSED },
                    statuses.count {
                        it ==
                            TestStatus.FAILED
                    },
                ),
            )
        }

        @Synchronized
        private fun add(result: TestResult) {
            statuses += result.status
            send(result)
        }
    }
}

private val TestIdentifier.name get() = displayName.removeSuffix("()")
