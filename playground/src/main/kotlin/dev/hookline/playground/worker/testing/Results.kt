package dev.hookline.playground.worker.testing

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal
import java.util.concurrent.TimeUnit.NANOSECONDS

private const val ENGINE = "dev.hookline.internal.engine."

/** Tells the page how each test of one [request] ended. Safe from any thread. */
internal class Results(
    private val request: RunTests,
    private val loader: ClassLoader,
    private val wall: Scheduler,
    private val send: (FromWorker) -> Unit,
) {
    private val startTimes = HashMap<String, Long>()
    private val statuses = ArrayList<TestStatus>()
    private val deadline = Deadline(wall, send)
    private val steps = Steps(request.language.testFile, loader)

    @Synchronized
    fun started(name: String) {
        startTimes[name] = wall.nanoTime()
        deadline.restart("\"$name\" took")
    }

    @Synchronized
    fun ended(name: String, status: TestStatus, error: Throwable?) {
        val failure = error?.let { Failure(it, loader) }
        val codeLine = failure?.line { it == request.codeFile }
        // If the code threw, the call that set it off says more than the lambda that was given to renderHook.
        val line = error?.takeIf { codeLine != null }?.let(::lineOutsideRenders)
            ?: failure?.line { it == request.language.testFile }
        val nanos = startTimes.remove(name)?.let { wall.nanoTime() - it } ?: 0
        statuses += status
        val (taken, mask) = steps.endTest(status == TestStatus.FAILED, line)
        send(
            TestResult(
                request.id,
                mask(name),
                status,
                mask(failure?.message.orEmpty()),
                line,
                NANOSECONDS.toMillis(nanos),
                codeLine,
                mask(failure?.trace.takeIf { status == TestStatus.FAILED }.orEmpty()),
                taken,
            ),
        )
    }

    private fun lineOutsideRenders(error: Throwable) =
        error.stackTrace.takeLastWhile { !it.className.startsWith(ENGINE) }.lineIn(request.language.testFile, loader)

    /** A test that never started has no steps: those so far are the next test's. */
    @Synchronized
    fun skipped(name: String, reason: String?) {
        if (name in startTimes) return ended(name, TestStatus.SKIPPED, reason?.let(::Refusal))
        statuses += TestStatus.SKIPPED
        send(TestResult(request.id, name, TestStatus.SKIPPED, reason.orEmpty(), line = null, millis = 0))
    }

    @Synchronized
    fun finish() {
        deadline.cancel()
        if (statuses.isEmpty()) {
            ended(
                "No tests were found",
                TestStatus.FAILED,
                Refusal("Write a class with @Test methods, or in Kotlin a Kotest spec."),
            )
        }
        steps.close()
        val passed = statuses.count { it == TestStatus.PASSED }
        send(TestsDone(request.id, passed, statuses.count { it == TestStatus.FAILED }))
    }
}
