package dev.hookline.playground

import dev.hookline.playground.server.Client
import dev.hookline.playground.server.LOOP
import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PRINT_PID
import dev.hookline.playground.server.awaitProcess
import dev.hookline.playground.server.showing
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.Timeout
import org.junit.jupiter.api.io.TempDir
import java.net.InetAddress
import java.net.ServerSocket
import java.net.URI
import java.nio.file.Path
import kotlin.io.path.Path

/** Starts the playground as a user does, in a process of its own. */
@Timeout(180)
class MainTest(@param:TempDir private val folder: Path) {
    private val started = mutableListOf<Process>()

    private fun launch(vararg arguments: String, flags: List<String> = emptyList()): Process {
        val java = listOf(Path(System.getProperty("java.home"), "bin", "java").toString(), "-Djava.io.tmpdir=$folder")
        val main = listOf("-cp", System.getProperty("java.class.path"), "dev.hookline.playground.MainKt")
        return ProcessBuilder(java + flags + main + arguments)
            .apply { environment()[LaunchOptions.SECRET_VARIABLE] = "${folder.resolve("secret")}" }
            .redirectErrorStream(true)
            .start()
            .also(started::add)
    }

    private fun Process.address() = URI(inputReader().readLine().removePrefix("Hookline playground: "))

    private fun Process.refusal() = inputReader().readLines().single().also { assertThat(waitFor()).isEqualTo(2) }

    @AfterEach
    fun end() = started.forEach { it.destroyForcibly().waitFor() }

    @Test
    fun `help lists every option`() {
        assertThat(launch("--help").inputReader().readText())
            .contains("--port", "--classpath", "--watch", LaunchOptions.SECRET_VARIABLE)
    }

    @Test
    fun `a busy port gets a one-line mend`() {
        ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")).use { busy ->
            assertThat(launch("--port", "${busy.localPort}").refusal())
                .matches("Cannot listen on port ${busy.localPort} .*choose another with --port N.*")
        }
    }

    @Test
    fun `a Java without a compiler gets a one-line mend`() {
        assertThat(launch("--port", "0", flags = listOf("--limit-modules", "java.se")).refusal())
            .endsWith("has no compiler: start the playground with a JDK, 17 or later.")
    }

    @Test
    fun `no worker outlives the server, however it ends, and a restart keeps the address`() {
        var last: URI? = null
        for (end in listOf(ProcessHandle::destroy, ProcessHandle::destroyForcibly)) {
            val server = launch("--port", "${last?.port ?: 0}")
            val address = server.address()
            assertThat(address).hasHost("127.0.0.1").isEqualTo(last ?: address)
            last = address
            Client(address).use { client ->
                client.run(showing("never", PRINT_PID + LOOP))
                val workers = listOf(client.awaitProcess()) + server.descendants().toList()
                end(server.toHandle())
                server.waitFor()
                workers.forEach { it.onExit().get() }
            }
        }
    }
}
