package dev.hookline.playground.server

import dev.hookline.playground.protocol.Load
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Phase
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.RunTests
import dev.hookline.playground.protocol.Status
import dev.hookline.playground.protocol.Stopped
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.protocol.ToPage
import dev.hookline.playground.protocol.ToWorker
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.flow.StateFlow

internal val IDLE = Status(Phase.IDLE, "Ready")

/**
 * The worker of one [Tab], which is replaced whenever it ends or its class path is rebuilt, and the status that the
 * page shows. It is confined to the dispatcher of [scope].
 *
 * @param isCompiling whether newer code is on its way
 */
internal class TabWorker(
    private val pool: WorkerPool,
    private val limits: ServerLimits,
    private val classPath: StateFlow<ClassPathVersion>,
    private val scope: CoroutineScope,
    private val tell: (ToPage) -> Unit,
    private val isCompiling: () -> Boolean,
) : AutoCloseable {
    private var supervisor: Supervisor? = null
    private var status = IDLE
    private var awaitsTests = false

    /** The class path that the present worker began with. */
    private var loaded = classPath.value

    /** Whether it is starting a run, or running tests. */
    val isBusy get() = status.phase == Phase.RUNNING

    /** Has a worker do [job], which brings the [compiled] classes with it. */
    fun start(job: ToWorker, compiled: Set<String>) {
        // A JVM cannot forget a class.
        if (supervisor != null && classPath.value.outdates(loaded, compiled)) {
            if (awaitsTests) tell(Stopped("The tests were stopped, since the class path was rebuilt."))
            close()
        }
        try {
            if (supervisor == null) loaded = classPath.value
            val taker = supervisor ?: Supervisor(pool, limits, scope, ::relay, ::stopped).also { supervisor = it }
            report(Status(Phase.RUNNING, if (job is RunTests) "Running the tests" else "Running"))
            if (job is RunTests) awaitsTests = true
            taker.send(job)
        } catch (refusal: Refusal) {
            tell(Refused(refusal.message))
            report(IDLE)
        }
    }

    /** Passes a message on, if there is a worker. */
    fun send(message: ToWorker) {
        supervisor?.send(message)
    }

    /** An edit that fixes an endless loop is queued behind that loop, so that [unstarted] run goes to the next worker. */
    fun stopped(reason: String, unstarted: Load? = null) {
        close()
        tell(Stopped(reason))
        if (isCompiling()) return
        if (unstarted == null) report(IDLE) else start(unstarted, unstarted.classes.keys)
    }

    fun report(next: Status) {
        if (next != status) tell(next)
        status = next
    }

    override fun close() {
        supervisor?.close()
        supervisor = null
        awaitsTests = false
    }

    private fun relay(message: ToPage) {
        tell(message)
        if (message is TestsDone) awaitsTests = false
        val done = message is Mounted || message is RunError || message is TestsDone
        if (done && isBusy) report(IDLE)
    }
}
