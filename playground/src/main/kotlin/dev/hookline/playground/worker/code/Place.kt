package dev.hookline.playground.worker.code

import org.jetbrains.kotlin.codegen.inline.SMAPParser
import org.jetbrains.kotlin.codegen.inline.SourcePosition
import org.jetbrains.org.objectweb.asm.ClassReader
import org.jetbrains.org.objectweb.asm.tree.ClassNode

/** A line of the source file that declares [className]. */
internal data class Place(val className: String, val fileName: String, val line: Int) {
    override fun toString() = "$fileName:$line"
}

/** Whether the frame is of code that the playground compiled. */
internal val StackTraceElement.isUsers get() = classLoaderName == LOADER_NAME

/**
 * The lines that this frame stands for, the innermost first, if [loader] has its class. Kotlin numbers the lines of
 * an inlined function on from the end of the file, and the class has a map back to that function and to its call.
 */
internal fun StackTraceElement.placesIn(loader: ClassLoader?): List<Place> {
    val plain = Place(className, fileName.orEmpty(), lineNumber)
    val map = if (isUsers) loader?.readClass(className)?.sourceDebug?.let(SMAPParser::parseOrNull) else null
    val range = map?.findRange(lineNumber) ?: return listOf(plain)
    return listOfNotNull(range.mapDestToSource(lineNumber), range.callSite).map(::placeOf)
}

internal fun ClassLoader.readClass(name: String): ClassNode? =
    getResourceAsStream(name.replace('.', '/') + ".class")?.use { bytes ->
        ClassNode().also { ClassReader(bytes.readBytes()).accept(it, ClassReader.SKIP_FRAMES) }
    }

private fun placeOf(position: SourcePosition) = Place(position.path.replace('/', '.'), position.file, position.line)
