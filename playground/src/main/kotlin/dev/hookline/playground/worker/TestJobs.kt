package dev.hookline.playground.worker

import dev.hookline.playground.protocol.TestsBlocked
import java.util.concurrent.TimeUnit.SECONDS

private val PATIENCE = SECONDS.toNanos(3)

/** Runs tests and searches on the test thread, and tells the page if one that is out of date holds up the next. */
internal class TestJobs(private val services: WorkerServices) {
    @Volatile private var underWay: Runnable? = null

    fun start(job: Runnable) {
        val earlier = underWay
        if (earlier != null) services.wall.schedule({ if (underWay === earlier) services.send(TestsBlocked) }, PATIENCE)
        services.testThread.execute {
            underWay = job
            try {
                job.run()
            } finally {
                underWay = null
            }
        }
    }
}
