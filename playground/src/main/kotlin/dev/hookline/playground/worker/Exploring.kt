package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Explore
import dev.hookline.playground.protocol.ExploreOutcome
import dev.hookline.playground.protocol.ExploreResult
import dev.hookline.playground.worker.code.Failure
import dev.hookline.playground.worker.code.Refusal

/** Starts and stops searches. They run on the test thread, so that the preview stays live. */
internal class Exploring(private val services: WorkerServices, private val jobs: TestJobs) {
    private var latest: Exploration? = null

    fun start(request: Explore, program: Program?) {
        stop()
        val target = try {
            if (program == null) throw Refusal("There is nothing to explore. Run the code first.")
            explorableOf(program, services.controls)
        } catch (refusal: Refusal) {
            return services.send(ExploreResult(request.id, ExploreOutcome.REFUSED, Failure(refusal).message))
        }
        val exploration = Exploration(request, target, services.wall, services.send)
        latest = exploration
        // Thousands of runs would flood the console with whatever the code prints.
        jobs.start { services.send(services.console.muted(exploration::run)) }
    }

    fun stop() {
        latest?.stop()
        latest = null
    }
}
