package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.*
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.testing.Deadline
import dev.hookline.test.Explored
import dev.hookline.test.internal.explore.SearchHost
import java.util.Locale
import java.util.concurrent.TimeUnit.MILLISECONDS
import java.util.concurrent.TimeUnit.SECONDS

private val PROGRESS_INTERVAL = MILLISECONDS.toNanos(200)

/** After this long, the shortest test so far has to do. */
private val LONGEST_SHORTENING = SECONDS.toNanos(20)

/** One search for a failure of a [target]. Only [stop] may be called from another thread than [run]. */
internal class Exploration(
    private val request: Explore,
    private val target: Explorable,
    private val wall: Scheduler,
    private val send: (FromWorker) -> Unit,
) : SearchHost() {
    private class Finding(val steps: List<String>, val failure: Throwable)

    private val deadline = Deadline(wall, send)

    @Volatile private var isStopped = false
    private var progress = ExploreProgress(request.id, actions = 0, budget = 0, states = 0, hasFailure = false)
    private var toldAt = 0L
    private var failedAt: Long? = null
    private var finding: Finding? = null

    /** Loading classes is slow, so runs share them until static fields turn out to matter. */
    private var sharesClasses = true
    private val shared by lazy { target.load().entry }

    fun stop() {
        isStopped = true
    }

    fun run(): ExploreResult {
        val thread = Thread.currentThread()
        val before = thread.contextClassLoader
        return try {
            tell()
            search()
        } catch (error: Throwable) {
            result(ExploreOutcome.REFUSED, Failure(error).message.trim())
        } finally {
            deadline.cancel()
            thread.contextClassLoader = before
        }
    }

    private fun search(): ExploreResult = try {
        describe(host { target.explore(request.seed, ::nextSubject) })
    } catch (failure: AssertionError) {
        val found = finding
        when {
            found != null -> describe(found)
            sharesClasses -> searchWithFreshClasses()
            else -> throw failure
        }
    }

    /** The same steps have given two results, as they do if a static field keeps state from run to run. */
    private fun searchWithFreshClasses(): ExploreResult {
        sharesClasses = false
        failedAt = null
        progress = progress.copy(actions = 0, states = 0, hasFailure = false)
        return search()
    }

    /** The test will run on classes that are new, so a failure counts only if it happens on such. */
    private fun nextSubject(): Subject {
        val subject = if (sharesClasses && failedAt == null) Subject(shared) else target.load()
        Thread.currentThread().contextClassLoader = subject.entry.owner.classLoader
        tellNowAndThen()
        return subject
    }

    private fun describe(explored: Explored) = when {
        explored.actions() == 0 && !isStopped ->
            result(ExploreOutcome.NOTHING, "The explorer found nothing to do: ${target.whatIsMissing}.")

        else -> result(if (isStopped) ExploreOutcome.STOPPED else ExploreOutcome.NOTHING, explored.toString())
    }

    private fun describe(found: Finding): ExploreResult {
        val text = "The explorer found a failure after ${count(progress.actions, "action")}, and its test takes " +
            "${count(found.steps.size, "action")}."
        val failure = Failure(found.failure).message
        return ExploreResult(request.id, ExploreOutcome.FOUND, text, target.test(found.steps), failure)
    }

    private fun result(outcome: ExploreOutcome, text: String) = ExploreResult(request.id, outcome, text)

    override fun language() = target.language

    /** The explorer asks between any two steps, which shows that it is not stuck. */
    override fun wantsToStop(): Boolean {
        tellNowAndThen()
        return isStopped || failedAt?.let { wall.nanoTime() - it > LONGEST_SHORTENING } == true
    }

    override fun progressed(actions: Int, budget: Int, states: Int) {
        progress = progress.copy(actions = actions, budget = budget, states = states)
    }

    override fun failed(actions: Int) {
        failedAt = wall.nanoTime()
        progress = progress.copy(actions = actions, hasFailure = true)
        tell()
    }

    override fun found(steps: List<String>, failure: Throwable) {
        finding = Finding(steps, failure)
    }

    private fun tellNowAndThen() {
        if (wall.nanoTime() - toldAt >= PROGRESS_INTERVAL) tell()
    }

    private fun tell() {
        toldAt = wall.nanoTime()
        deadline.restart("A step of the explorer took")
        send(progress)
    }
}

private fun count(number: Int, noun: String) =
    if (number == 1) "1 $noun" else "%,d %ss".format(Locale.ROOT, number, noun)
