package dev.hookline.playground

import dev.hookline.playground.examples.Counter
import dev.hookline.playground.examples.Todos
import dev.hookline.playground.server.PlaygroundServer
import java.net.BindException
import kotlin.system.exitProcess

/** Known to the pom, so that Maven adds no stack trace to the message. */
private const val EXIT_REFUSED = 2

/** The components on the page, by the names that index.html gives them. */
internal val EXAMPLES = mapOf("Counter" to Counter.COUNTER, "Todos" to Todos.TODOS)

/** Starts the playground, prints its address and serves until the JVM is stopped. */
public fun main(arguments: Array<String>) {
    try {
        val options = Options.parse(arguments.asList())
        if (options.help) return println(Options.USAGE)
        val server = start(options)
        println("Hookline playground: ${server.address}")
        server.join()
    } catch (failure: StartException) {
        System.err.println(failure.message)
        exitProcess(EXIT_REFUSED)
    }
}

internal fun start(options: Options): PlaygroundServer = try {
    PlaygroundServer(options.port, EXAMPLES)
} catch (failure: BindException) {
    throw StartException(
        "Cannot listen on port ${options.port} (${failure.message}): choose another with --port N, " +
            "or through Maven with -Dplay.args=--port=N.",
    )
}
