package dev.hookline.playground.islands

import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationStopPreparing
import io.ktor.server.application.ApplicationStopping
import io.ktor.server.application.log
import kotlinx.coroutines.CompletableJob
import kotlinx.coroutines.Job
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.time.Duration

/** Ends the islands when [application] stops, and holds the stop until they have cleaned up, for up to [timeout]. */
internal class Shutdown(private val application: Application, private val timeout: Duration) {
    private val begun = Job()

    /** The parent of a job for each island that has yet to finish its cleanups. */
    private val islands = Job()

    init {
        // The first comes while sockets are still open. An engine may skip it when it has no grace period.
        val preparing = application.monitor.subscribe(ApplicationStopPreparing) { endIslands() }
        application.monitor.subscribe(ApplicationStopping) { stopping ->
            if (stopping === application) {
                preparing.dispose()
                endIslands()
            }
        }
    }

    val hasBegun: Boolean get() = begun.isCompleted

    suspend fun awaitBeginning() = begun.join()

    /** Holds a stop until the result is completed. */
    fun hold(): CompletableJob = Job(islands)

    /** Locked, so that a second call waits for the first and no longer. */
    @Synchronized
    private fun endIslands() {
        if (!begun.complete()) return
        islands.complete()
        if (runBlocking { withTimeoutOrNull(timeout) { islands.join() } } == null) {
            application.log.warn(
                "The cleanups of ${islands.children.count()} island(s) had not finished after $timeout.",
            )
        }
    }
}
