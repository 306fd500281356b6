package dev.hookline.test.internal

import kotlinx.coroutines.test.TestCoroutineScheduler

/** Why a test scheduler is running its events. It has no API to ask, so this reads the stack. */
internal enum class SchedulerRun {
    /** It stops at a given time, or when the test's body goes on. */
    BOUNDED,

    /** The test has called `advanceUntilIdle`. */
    UNTIL_IDLE,

    /** The test is over, and `runTest` runs every event that is left, for as long as there are any. */
    AFTER_TEST,
    ;

    companion object {
        private val SCHEDULER = TestCoroutineScheduler::class.java.name

        fun current(): SchedulerRun {
            val calls =
                StackWalker.getInstance().walk { frames ->
                    frames
                        .dropWhile { it.className != SCHEDULER }
                        .takeWhile { it.className == SCHEDULER }
                        .map { it.methodName }
                        .toList()
                }
            return when {
                "advanceUntilIdle" in calls -> UNTIL_IDLE
                calls.any { it.startsWith("advanceUntilIdle") } -> AFTER_TEST
                else -> BOUNDED
            }
        }
    }
}
