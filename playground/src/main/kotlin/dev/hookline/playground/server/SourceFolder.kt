package dev.hookline.playground.server

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.protocol.Language
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import java.io.IOException
import java.nio.file.Path
import kotlin.io.path.exists
import kotlin.io.path.extension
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
    /** The files as they are, and again after each change. */
    fun changes(): Flow<Project> = flow {
        var previous: Map<Path, FileStamp>? = null
        var shown: Map<Path, FileStamp>? = null
        var order = emptyList<Path>()
        var files = emptyList<SourceFile>()
        while (true) {
            val stamps = scan()
            // Waits for two equal scans in a row, so that a save in several steps is reported once, complete.
            if (stamps == previous && stamps != shown) {
                val changed = stamps.keys.filter {
                    stamps[it] != shown?.get(it)
                }.sortedByDescending { stamps.getValue(it).modified }
                order = (changed + order.filter(stamps::containsKey)).distinct()
                val project = read(order, files)
                emit(project)
                files = project.files
                shown = stamps
            }
            previous = stamps
            delay(POLL_PERIOD)
        }
    }

    private fun scan() = stampsUnder(root, limits.maxWatchedFiles, ::isSkipped, ::isSource)

    /** A package may be called `build` too, so such a folder is skipped only beside a build file. */
    private fun isSkipped(folder: Path) = folder.name.startsWith('.') ||
        (folder.name in BUILD_FOLDERS && BUILD_FILES.any { folder.resolveSibling(it).exists() })

    /** Editors name their locks and drafts with a dot. A module would hide the class path. */
    private fun isSource(file: Path) = Language.entries.any { it.extension == file.extension } &&
        !file.name.startsWith('.') &&
        file.name != "module-info.java"

    private fun read(paths: List<Path>, lastRead: List<SourceFile>): Project = try {
        if (paths.isEmpty()) throw Refusal("There is no .java or .kt file under $root yet.")
        if (paths.size > limits.maxWatchedFiles) {
            throw Refusal(
                "$root has over ${grouped(limits.maxWatchedFiles)} source files. " +
                    "Watch a smaller folder, and give the rest with --classpath.",
            )
        }
        Project("$root", paths.map(::read))
    } catch (refusal: Refusal) {
        Project("$root", if (paths.isEmpty()) emptyList() else lastRead, refusal.message)
    }

    private fun read(file: Path): SourceFile {
        val language = Language.entries.first { it.extension == file.extension }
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
