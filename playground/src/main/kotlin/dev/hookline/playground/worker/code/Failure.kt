package dev.hookline.playground.worker.code

import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method

private const val LONGEST_MESSAGE = 8_000
private const val MOST_FRAMES = 30
private const val MOST_CAUSES = 8

/** The playground cannot do what was asked. The message says why and needs no stack trace. */
internal class Refusal(message: String) : RuntimeException(message, null, false, false)

/** A throw, told in terms of the user's code. */
internal class Failure(thrown: Throwable) {
    private val error = (thrown as? ExceptionInInitializerError)?.cause ?: thrown
    private val chain = generateSequence(error) { it.cause }.take(MOST_CAUSES).toList()

    val message = describe(error)

    /** Each cause with its frames, down to the last that is the user's. */
    val trace = if (error is Refusal) {
        ""
    } else {
        chain.joinToString("\nCaused by: ") { cause ->
            val frames = cause.stackTrace.take(MOST_FRAMES)
            val shown = frames.dropLastWhile { !it.isUsers }.ifEmpty { frames }
            describe(cause) + shown.joinToString("") { "\n  at ${it.className}.${it.methodName}(${it.place})" }
        }
    }

    /** The line at which the first cause arose, among the files that [inFile] accepts. */
    fun line(inFile: (String) -> Boolean): Int? {
        val frames = chain.asReversed().flatMap { it.stackTrace.asList() }
        val frame = frames.find { it.isUsers && it.lineNumber > 0 && inFile(it.fileName.orEmpty()) }
        // A render with too few hooks has returned, so only the engine's message has its line.
        return frame?.lineNumber
            ?: PLACE.findAll(message).find { inFile(it.groupValues[1]) }?.groupValues?.get(2)?.toInt()
    }

    private fun describe(cause: Throwable): String {
        val speaksForItself = cause is Refusal || cause is AssertionError
        return (cause.message?.takeIf { speaksForItself } ?: cause.toString()).take(LONGEST_MESSAGE)
    }
}

private val PLACE = Regex("""(\w+\.(?:java|kt)):(\d{1,7})""")

private val StackTraceElement.isUsers get() = classLoaderName == LOADER_NAME

private val StackTraceElement.place get() = "$fileName:$lineNumber"

/** Calls a method of any visibility, and lets what it throws pass as it is. */
internal fun Method.callOn(receiver: Any?): Any? = try {
    trySetAccessible()
    invoke(receiver)
} catch (wrapper: InvocationTargetException) {
    throw wrapper.targetException
}
