package dev.hookline.playground

import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PlaygroundServer
import dev.hookline.playground.server.SecretFileException
import dev.hookline.playground.server.StartException
import java.net.BindException
import kotlin.system.exitProcess

/** Known to the pom, so that Maven adds no stack trace to the message. */
private const val EXIT_REFUSED = 2

/** Set by the pom, since Maven leaves its child running when it is itself ended. */
private const val END_WITH_PARENT = "hookline.playground.endWithParent"

/** Starts the playground, prints its address and serves until the JVM is stopped. */
public fun main(arguments: Array<String>) {
    if (System.getProperty(END_WITH_PARENT).toBoolean()) {
        ProcessHandle.current().parent().ifPresent { it.onExit().thenRun { exitProcess(0) } }
    }
    try {
        val options = LaunchOptions.parse(arguments.asList())
        if (options.help) return println(LaunchOptions.USAGE)
        val server = start(options)
        Runtime.getRuntime().addShutdownHook(Thread(server::close))
        println("Hookline playground: ${server.address}")
        server.join()
    } catch (failure: StartException) {
        System.err.println(failure.message)
        exitProcess(EXIT_REFUSED)
    }
}

/** @throws StartException if the machine or the options rule it out */
internal fun start(options: LaunchOptions): PlaygroundServer {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty) {
        val home = System.getProperty("java.home")
        throw StartException("The Java in $home has no compiler: start the playground with a JDK, 17 or later.")
    }
    return try {
        PlaygroundServer(options)
    } catch (failure: BindException) {
        throw StartException(
            "Cannot listen on port ${options.port} (${failure.message}): choose another with --port N, " +
                "or through Maven with -Dplay.args=--port=N.",
        )
    } catch (failure: SecretFileException) {
        throw StartException("${failure.message}: name another file in the variable ${LaunchOptions.SECRET_VARIABLE}.")
    }
}
