package dev.hookline.playground.server

import dev.hookline.playground.protocol.Console
import dev.hookline.playground.protocol.Language.JAVA
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.Stop
import dev.hookline.playground.protocol.Stopped
import dev.hookline.playground.protocol.ViewMessage
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

private const val RAW_OUTPUT = "new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out))"

internal class WorkerGuardTest : ServerTest(ServerLimits(heapMegabytes = 128)) {
    /** Runs [statements], gives the reason that they were stopped for, and checks that the next run works. */
    private fun stopReason(statements: String): String {
        val client = connect()
        client.run(showing("never", statements))
        return client.await<Stopped>().reason.also { client.show(showing("next"), "next") }
    }

    @Test
    fun `an exit gives its status`() {
        assertThat(stopReason("System.exit(3);")).startsWith("The program exited with status 3")
    }

    @Test
    fun `running out of memory names the heap's limit`() {
        assertThat(stopReason("var all = new ArrayList<byte[]>(); while (Boolean.TRUE) all.add(new byte[1 << 20]);"))
            .isEqualTo("The program ran out of memory. Its heap is limited to 128 MB.")
    }

    @Test
    fun `a flood of output ends the program, through the console or past it`() {
        for (stream in listOf("System.out", RAW_OUTPUT)) {
            assertThat(stopReason("var out = $stream; while (Boolean.TRUE) out.println(\"x\".repeat(500));"))
                .contains("flooded the console")
        }
    }

    @Test
    fun `an endless loop is ended sooner if an edit waits behind it, and that edit runs`() {
        val client = connect()
        client.run(showing("never", PRINT_PID + LOOP))
        val stuck = client.awaitProcess()
        client.run(showing("mended"))
        assertThat(client.await<Stopped>().reason).contains("did not answer for 3 seconds", "endless loop")
        client.await<ViewMessage> { "mended" in it.data }
        stuck.onExit().get()
    }

    @Test
    fun `an endless loop that nobody fixes is ended at the limit`() {
        val client = connect(serve(limits = ServerLimits(patienceSeconds = 4)))
        client.run(showing("never", LOOP))

        assertThat(client.await<Stopped>().reason).contains("did not answer for 4 seconds")
    }

    @Test
    fun `a thread of old code is named after an edit, and Reset ends it`() {
        val client = connect()
        val sleeper = "new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.park(); }, \"poller\")"
        val waiting = "while (thread.getState() != Thread.State.WAITING) Thread.yield();"
        client.run(showing("first", "var thread = $sleeper; thread.start(); $waiting $PRINT_PID"))
        val worker = client.awaitProcess()

        client.run(showing("edited"))
        client.await<Console> { "\"poller\" is still running the old code" in it.text }
        client.send(Run(3, JAVA, showing("reset"), fresh = true))

        client.await<ViewMessage> { "reset" in it.data }
        worker.onExit().get()
    }

    @Test
    fun `Reset keeps a worker that has no such thread`() {
        val client = connect()
        client.run(showing("first", PRINT_PID))
        val worker = client.awaitProcess()
        client.send(Run(2, JAVA, showing("reset", PRINT_PID), fresh = true))

        assertThat(client.awaitProcess()).isEqualTo(worker)
    }

    @Test
    fun `Stop ends a loop in a test, whose shutdown hook would never return`() {
        val client = connect()
        val hook = "Runtime.getRuntime().addShutdownHook(new Thread(() -> { $LOOP }));"
        client.send(
            RunTest(1, JAVA, "", "class LoopTest { @Test void loops() throws Exception { $hook $PRINT_PID $LOOP } }"),
        )
        val stuck = client.awaitProcess()
        client.send(Stop)
        assertThat(client.await<Stopped>().reason).isEqualTo("Stopped at your request.")
        stuck.onExit().get()
        client.show(showing("next"), "next")
    }

    @Test
    fun `a worker ends with its page, even a stuck one`() {
        val client = connect()
        client.run(showing("never", PRINT_PID + LOOP))
        val worker = client.awaitProcess()
        client.close()
        worker.onExit().get()
    }

    @Test
    fun `text that is no message becomes output`() {
        val client = connect()
        client.run(showing("shown", "$RAW_OUTPUT.println(\"{not json\");"))
        assertThat(client.await<Console>().text).startsWith("{not json")
        client.await<ViewMessage> { "shown" in it.data }
    }

    @Test
    fun `refuses a worker beyond the limit until another tab stops`() {
        val small = serve(limits = ServerLimits(maxWorkers = 1))
        val (first, second) = connect(small) to connect(small)
        first.show(showing("first"), "first")
        second.run(showing("second"))
        assertThat(second.await<Refused>().reason)
            .isEqualTo("The limit of 1 running tabs is reached. Close another tab, or choose Stop in it.")
        first.send(Stop)
        first.await<Stopped>()
        second.show(showing("second"), "second")
    }
}
