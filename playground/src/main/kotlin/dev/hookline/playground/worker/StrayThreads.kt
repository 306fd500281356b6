package dev.hookline.playground.worker

import dev.hookline.playground.worker.code.isUsers

/** These only ever queue tasks, or are the worker's own. */
private val HARMLESS = setOf("hookline-timers", PREVIEW_THREAD, TEST_THREAD)

internal const val PREVIEW_THREAD = "preview"
internal const val TEST_THREAD = "tests"

/** Finds the threads that have started since it was made. Nothing but the end of the JVM is sure to stop them. */
internal class StrayThreads {
    private val own = Thread.getAllStackTraces().keys

    /** Whether there are any. An idle one counts, since it may be a pool's with a task that is due later. */
    val exist: Boolean get() = strays().isNotEmpty()

    /** Those that are inside the user's code. */
    fun inUsersCode(): Set<Thread> = strays().filterValues { frames -> frames.any { it.isUsers } }.keys

    private fun strays() = Thread.getAllStackTraces().filterKeys { it !in own && it.name !in HARMLESS }
}
