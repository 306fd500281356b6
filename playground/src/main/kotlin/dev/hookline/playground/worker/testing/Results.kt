package dev.hookline.playground.worker.testing

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal
import java.util.concurrent.TimeUnit.NANOSECONDS
import java.util.concurrent.TimeUnit.SECONDS

/** How long a run may go without a test starting. */
private const val PATIENCE_SECONDS = 30L

/** Tells the page how each test of one [request] ended. Safe from any thread. */
internal class Results(
    private val request: RunTests,
    private val wall: Scheduler,
    private val send: (FromWorker) -> Unit,
) {
    private val startTimes = HashMap<String, Long>()
    private val statuses = ArrayList<TestStatus>()
    private var deadline: Scheduler.Timer? = null

    @Synchronized
    fun started(name: String) {
        startTimes[name] = wall.nanoTime()
        deadline?.cancel()
        // An endless loop in a test cannot be interrupted, so the whole worker is ended.
        val reason = "\"$name\" took more than $PATIENCE_SECONDS s. Is there an endless loop?"
        deadline = wall.schedule({ send(Fatal(reason)) }, SECONDS.toNanos(PATIENCE_SECONDS))
    }

    @Synchronized
    fun ended(name: String, status: TestStatus, error: Throwable?) {
        val failure = error?.let(::Failure)
        val line = failure?.line { it == request.language.testFile }
        val nanos = startTimes.remove(name)?.let { wall.nanoTime() - it } ?: 0
        statuses += status
        send(TestResult(request.id, name, status, failure?.message.orEmpty(), line, NANOSECONDS.toMillis(nanos)))
    }

    fun skipped(name: String, reason: String?) = ended(name, TestStatus.SKIPPED, reason?.let(::Refusal))

    @Synchronized
    fun finish() {
        deadline?.cancel()
        if (statuses.isEmpty()) {
            ended(
                "No tests were found",
                TestStatus.FAILED,
                Refusal("Write a class with @Test methods, or in Kotlin a Kotest spec."),
            )
        }
        send(
            TestsDone(
                request.id,
                statuses.count {
                    it == TestStatus.PASSED
                },
                statuses.count { it == TestStatus.FAILED },
            ),
        )
    }
}
