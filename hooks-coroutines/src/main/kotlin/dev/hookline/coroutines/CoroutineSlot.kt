package dev.hookline.coroutines

import dev.hookline.Deps
import dev.hookline.internal.engine.DepsHistory
import dev.hookline.internal.engine.Scope
import dev.hookline.internal.engine.ScopedExecutor
import dev.hookline.internal.engine.Slot
import kotlinx.coroutines.CoroutineExceptionHandler
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Job
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.cancel
import kotlinx.coroutines.future.asCompletableFuture
import kotlinx.coroutines.launch

/** The primitive under every coroutine hook. */
internal fun useCoroutines(scope: Scope): CoroutineSlot {
    KotlinLibraries.require()
    val executor = ScopedExecutor.use(scope)
    return scope.next<CoroutineSlot>() ?: CoroutineSlot(scope, executor)
}

/**
 * The coroutines of one hook call. They end with the slot and not with an effect, since a render
 * that suspends starts work but runs no effects.
 */
internal class CoroutineSlot(scope: Scope, executor: ScopedExecutor) : Slot(scope) {
    private val job = SupervisorJob()
    private val history = DepsHistory()

    val coroutines =
        CoroutineScope(job + executor.asCoroutineDispatcher() + CoroutineExceptionHandler { _, error -> report(error) })

    init {
        executor.keepOpenUntil(job.asCompletableFuture())
    }

    /** Runs [block] until the result is closed. */
    fun start(block: suspend CoroutineScope.() -> Unit): AutoCloseable {
        val work = coroutines.launchReportingTimeOut(CoroutineStart.DEFAULT, block)
        return AutoCloseable { work.cancel() }
    }

    /** Takes the deps on which this render's work starts again, to tell a failure if they never stay equal. */
    fun follow(deps: Deps) {
        history.add(deps.values(), false)
        if (isLooping) noteLoopingDeps(deps.values(), false)
    }

    override fun waitingFor(): String? = history.describe()?.let { "${describe()} has started again. $it" }

    override fun dispose() = job.cancel("${describe()} was unmounted.")

    private fun report(error: Throwable) = scope.root.fail(scope, error)
}

/** To `launch`, a time-out is a cancellation, which it would keep quiet about. */
internal fun CoroutineScope.launchReportingTimeOut(
    start: CoroutineStart,
    block: suspend CoroutineScope.() -> Unit,
): Job {
    val work = launch(start = start, block = block)
    work.invokeOnCompletion { cause ->
        if (cause is TimeoutCancellationException) {
            coroutineContext[CoroutineExceptionHandler]?.handleException(coroutineContext, cause)
        }
    }
    return work
}
