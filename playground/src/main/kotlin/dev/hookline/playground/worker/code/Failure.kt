package dev.hookline.playground.worker.code

import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method

private const val LONGEST_MESSAGE = 8_000
private const val MOST_FRAMES = 30
private const val MOST_CAUSES = 8

/** The playground cannot do what was asked. The message says why and needs no stack trace. */
internal class Refusal(message: String) : RuntimeException(message, null, false, false)

/** A throw, told in terms of the user's code, whose classes [loader] has. */
internal class Failure(thrown: Throwable, loader: ClassLoader? = Thread.currentThread().contextClassLoader) {
    private val error = (thrown as? ExceptionInInitializerError)?.cause ?: thrown
    private val chain = generateSequence(error) { it.cause }.take(MOST_CAUSES).toList()
    private val userFrames = chain.asReversed().flatMap { it.stackTrace.asList() }.filter { it.isUsers }.distinct()
    private val placesByFrame = userFrames.associateWith { it.placesIn(loader) }

    val message = describe(error)

    /** Each cause with its frames, down to the last that is the user's. */
    val trace = if (error is Refusal) "" else chain.joinToString("\nCaused by: ") { describe(it) + framesOf(it) }

    /** The lines of the user's that led to the first cause, the innermost first, with those inlined into them. */
    val places: List<Place> = placesByFrame.values.flatten().filter { it.line > 0 }

    /** The line at which the first cause arose, among the files that [inFile] accepts. */
    fun line(inFile: (String) -> Boolean): Int? =
        places.find { inFile(it.fileName) }?.line ?: namedLines().find { (file, _) -> inFile(file) }?.second

    /** The files and lines in the message. A render with too few hooks has returned, so only that has its line. */
    fun namedLines(): List<Pair<String, Int>> =
        PLACE.findAll(message).map { it.groupValues[1] to it.groupValues[2].toInt() }.toList()

    private fun describe(cause: Throwable): String {
        val speaksForItself = cause is Refusal || cause is AssertionError
        val text = (cause.message?.takeIf { speaksForItself } ?: cause.toString()).take(LONGEST_MESSAGE)
        // The engine names lines as the stack has them.
        return text.replace(PLACE) { named ->
            val frame = userFrames.find { "${it.fileName}:${it.lineNumber}" == named.value }
            frame?.let { placesByFrame.getValue(it).last().toString() } ?: named.value
        }
    }

    private fun framesOf(cause: Throwable): String {
        val frames = cause.stackTrace.asList().let { all -> all.dropLastWhile { !it.isUsers }.ifEmpty { all } }
        // However deep a library went, the frames of the user's that called it are shown.
        val libraries = frames.takeWhile { !it.isUsers }
        val left = (libraries.size - MOST_FRAMES).coerceAtLeast(0)
        val lines = libraries.dropLast(left).flatMap(::linesOf) +
            listOfNotNull("... $left more".takeIf { left > 0 }) +
            usersLines(frames.drop(libraries.size))
        return lines.joinToString("") { "\n  $it" }
    }

    /** The libraries' frames between the user's are only counted, or they would crowd out the test's own. */
    private fun usersLines(frames: List<StackTraceElement>): List<String> {
        val kept = frames.indices.filter { frames[it].isUsers }.take(MOST_FRAMES)
        return (listOf(-1) + kept).zipWithNext().flatMap { (previous, index) ->
            val skipped = index - previous - 1
            listOfNotNull("... $skipped more".takeIf { skipped > 0 }) + linesOf(frames[index])
        }
    }

    private fun linesOf(frame: StackTraceElement): List<String> {
        val places = placesByFrame[frame] ?: frame.placesIn(null)
        return places.dropLast(1).map { "at ${it.className}, inlined ($it)" } +
            "at ${frame.className}.${frame.methodName}(${places.last()})"
    }
}

private val PLACE = Regex("""(\w+\.(?:java|kt)):(\d{1,7})""")

/** Calls a method of any visibility, and lets what it throws pass as it is. */
internal fun Method.callOn(receiver: Any?): Any? = try {
    trySetAccessible()
    invoke(receiver)
} catch (wrapper: InvocationTargetException) {
    throw wrapper.targetException
}
