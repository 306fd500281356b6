package dev.hookline.playground.server

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.protocol.Language
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import java.io.IOException
import java.nio.file.FileVisitOption
import java.nio.file.FileVisitResult
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.BasicFileAttributes
import java.nio.file.attribute.FileTime
import kotlin.io.path.exists
import kotlin.io.path.extension
import kotlin.io.path.fileVisitor
import kotlin.io.path.inputStream
import kotlin.io.path.invariantSeparatorsPathString
import kotlin.io.path.name
import kotlin.io.path.relativeTo
import kotlin.time.Duration.Companion.milliseconds

private val POLL_PERIOD = 100.milliseconds
private val BUILD_FILES = listOf("pom.xml", "build.gradle", "build.gradle.kts", "package.json")
private val BUILD_FOLDERS = setOf("target", "build", "out", "node_modules")

/** The most bytes that a character takes, as in UTF-32. A byte-order mark counts as a character. */
private const val MAX_BYTES_PER_CHAR = 4

/**
 * The folder of `--watch`. It is polled, which treats a save by rename, a new subfolder and a network
 * drive like any other change, and is quicker than the JDK's watch service on macOS.
 */
internal class SourceFolder(private val root: Path, private val limits: ServerLimits) {
    private data class Stamp(val language: Language, val modified: FileTime, val size: Long, val identity: Any?)

    /** The files as they are, and again after each change. */
    fun changes(): Flow<Project> = flow {
        var previous: Map<Path, Stamp>? = null
        var shown: Map<Path, Stamp>? = null
        var order = emptyList<Path>()
        while (true) {
            val stamps = scan()
            // Waits for two equal scans in a row, so that a save in several steps is reported once, complete.
            if (stamps == previous && stamps != shown) {
                val changed = stamps.keys.filter {
                    stamps[it] != shown?.get(it)
                }.sortedByDescending { stamps.getValue(it).modified }
                order = (changed + order.filter(stamps::containsKey)).distinct()
                emit(read(order.associateWith(stamps::getValue)))
                shown = stamps
            }
            previous = stamps
            delay(POLL_PERIOD)
        }
    }

    private fun scan(): Map<Path, Stamp> {
        val stamps = sortedMapOf<Path, Stamp>()
        val visitor = fileVisitor {
            onPreVisitDirectory { folder, _ ->
                if (folder != root && isSkipped(folder)) FileVisitResult.SKIP_SUBTREE else FileVisitResult.CONTINUE
            }
            onVisitFile { file, attributes ->
                stampOf(file, attributes)?.let { stamps[file] = it }
                if (stamps.size > limits.maxWatchedFiles) FileVisitResult.TERMINATE else FileVisitResult.CONTINUE
            }
            // Files come and go while an editor saves.
            onVisitFileFailed { _, _ -> FileVisitResult.CONTINUE }
            onPostVisitDirectory { _, _ -> FileVisitResult.CONTINUE }
        }
        Files.walkFileTree(root, setOf(FileVisitOption.FOLLOW_LINKS), Int.MAX_VALUE, visitor)
        return stamps
    }

    /** A package may be called `build` too, so such a folder is skipped only beside a build file. */
    private fun isSkipped(folder: Path) = folder.name.startsWith('.') ||
        (folder.name in BUILD_FOLDERS && BUILD_FILES.any { folder.resolveSibling(it).exists() })

    private fun stampOf(file: Path, attributes: BasicFileAttributes): Stamp? {
        val language = Language.entries.find { it.extension == file.extension } ?: return null
        // Editors name their locks and drafts with a dot. A module would hide the class path.
        if (!attributes.isRegularFile || file.name.startsWith('.') || file.name == "module-info.java") return null
        return Stamp(language, attributes.lastModifiedTime(), attributes.size(), attributes.fileKey())
    }

    private fun read(stamps: Map<Path, Stamp>): Project = try {
        if (stamps.isEmpty()) throw Refusal("There is no .java or .kt file under $root yet.")
        if (stamps.size > limits.maxWatchedFiles) {
            throw Refusal(
                "$root has over ${grouped(limits.maxWatchedFiles)} source files. " +
                    "Watch a smaller folder, and give the rest with --classpath.",
            )
        }
        Project(stamps.map { (file, stamp) -> read(file, stamp.language) })
    } catch (refusal: Refusal) {
        Project(emptyList(), refusal.message)
    }

    private fun read(file: Path, language: Language): SourceFile {
        val name = file.relativeTo(root).invariantSeparatorsPathString
        val maxBytes = (limits.maxSourceLength + 1) * MAX_BYTES_PER_CHAR
        val bytes =
            try {
                file.inputStream().use { it.readNBytes(maxBytes + 1) }
            } catch (failure: IOException) {
                throw Refusal("Cannot read $name (${failure.javaClass.simpleName}).")
            }
        if (bytes.size > maxBytes) {
            throw Refusal("$name is over the limit of ${grouped(limits.maxSourceLength)} characters.")
        }
        val text = decodeSource(name, bytes)
        requireLength(name, text, limits.maxSourceLength)
        return SourceFile(name, name, language, text)
    }
}
