package dev.hookline.playground.server

import dev.hookline.playground.protocol.Console
import org.junit.jupiter.api.AfterAll
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.TestInstance
import org.junit.jupiter.api.Timeout
import java.nio.file.Path
import kotlin.io.path.createTempDirectory

/** Tests through a real server, which those of one class share unless they [serve] their own. */
@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
internal abstract class ServerTest(limits: ServerLimits = ServerLimits()) {
    private val opened = mutableListOf<AutoCloseable>()
    private val home = createTempDirectory("playground-test")
    protected val options = LaunchOptions(port = 0, secretFile = home.resolve("secret"))
    private val shared = lazy { PlaygroundServer(options, limits) }
    protected val server by shared

    protected fun serve(options: LaunchOptions = this.options, limits: ServerLimits = ServerLimits()) =
        PlaygroundServer(options, limits).also(opened::add)

    protected fun connect(to: PlaygroundServer = server, query: String? = to.address.query) =
        Client(to.address, query).also(opened::add)

    protected fun newFolder(): Path = createTempDirectory(home)

    @AfterEach
    fun closeOpened() {
        opened.asReversed().forEach(AutoCloseable::close)
        opened.clear()
    }

    @AfterAll
    fun closeShared() {
        if (shared.isInitialized()) server.close()
        home.toFile().deleteRecursively()
    }
}

/** A Java snippet that runs [statements] and then shows [text]. */
internal fun showing(text: String, statements: String = "") =
    "static Node preview() throws Exception { $statements\nreturn p(\"$text\"); }"

internal const val LOOP = "while (Boolean.TRUE) Thread.onSpinWait();"

/** For [awaitProcess]. */
internal const val PRINT_PID = "System.out.println(\"pid \" + ProcessHandle.current().pid());"

internal fun Client.awaitProcess(): ProcessHandle {
    val printed = await<Console> { "pid " in it.text }.text
    return ProcessHandle.of(printed.substringAfter("pid ").takeWhile(Char::isDigit).toLong()).get()
}
