package dev.hookline.coroutines

import dev.hookline.internal.engine.Failures
import dev.hookline.internal.engine.HookScope
import dev.hookline.internal.engine.Observer
import dev.hookline.internal.engine.Root
import kotlinx.coroutines.Job
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.job
import kotlinx.coroutines.withContext
import java.time.Clock
import kotlin.coroutines.CoroutineContext

/** A hook that lives as long as the coroutine that calls [run]: the primitive under both flows. */
internal class CoroutineRoot<T>(context: CoroutineContext, values: List<ContextValue>, clock: Clock, hook: () -> T) :
    Observer {
    private val scheduler = ContextScheduler(context, clock)
    private val root = Root(scheduler, this)
    private var onValue: (T) -> Unit = {}
    private var latest: Box<T>? = null
    private var failure: Throwable? = null

    init {
        values.forEach { root.provide(it.context, it.value) }
        HookScope<Unit, T>(root, Unit, { hook() }, ::publish).start()
    }

    /**
     * Commits the first render on this thread, and leaves its layout and passive effects to [run].
     * If there is no value it ends the root and throws; [run] still has to be called, to tidy up.
     */
    fun renderFirst(): T {
        root.commitNow()
        val error = failure
        val first = latest
        if (error == null && first != null) return first.value
        failure = null
        root.destroy()
        throw error ?: IllegalStateException(
            "The hook's first render is suspended, so its StateFlow has no value. " +
                "Give it one with launchHook(initial) { ... }, or use hookFlow.",
        )
    }

    /**
     * Tells [onValue] of each committed render until the caller is cancelled or an error ends the
     * root. Then it waits for the cleanups and the cancelled coroutines, and returns any error.
     */
    suspend fun run(onValue: (T) -> Unit): Throwable? {
        this.onValue = onValue
        val lifetime = Job(currentCoroutineContext().job)
        lifetime.invokeOnCompletion { root.destroy() }
        withContext(NonCancellable) { scheduler.work() }
        lifetime.complete()
        return failure
    }

    override fun ended(error: Throwable?) {
        failure = error
    }

    override fun failedLate(error: Throwable) {
        val first = failure
        if (first == null) failure = error else Failures.suppress(first, error)
    }

    override fun drained() = scheduler.finish()

    private fun publish(value: T) {
        latest = Box(value)
        // As a task, so that a collector that resumes in place is not in the middle of a commit.
        scheduler.execute { onValue(value) }
    }
}
