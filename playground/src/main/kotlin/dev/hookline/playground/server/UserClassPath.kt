package dev.hookline.playground.server

import dev.hookline.playground.server.ClassPathVersion.Item
import kotlinx.coroutines.delay
import org.jetbrains.org.objectweb.asm.ClassReader
import org.jetbrains.org.objectweb.asm.Opcodes
import org.jetbrains.org.objectweb.asm.tree.ClassNode
import java.io.IOException
import java.nio.ByteBuffer
import java.nio.file.Path
import java.util.jar.Attributes
import java.util.jar.JarFile
import java.util.zip.CRC32
import kotlin.io.path.copyTo
import kotlin.io.path.createTempDirectory
import kotlin.io.path.exists
import kotlin.io.path.extension
import kotlin.io.path.invariantSeparatorsPathString
import kotlin.io.path.isDirectory
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.name
import kotlin.io.path.readBytes
import kotlin.io.path.relativeTo
import kotlin.io.path.toPath
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.measureTimedValue

private val POLL_PERIOD = 250.milliseconds

/** A large class path is looked at less often, so that it takes no more than this share of a core. */
private const val PAUSES_PER_SCAN = 20

/** Where a class file has its major version. */
private const val VERSION_OFFSET = 6

/**
 * The folders and jars of `--classpath`, with whatever jars the [jarFolders] hold. Jars are used through copies, so a
 * build can neither change one under a compiler that has it open nor, on Windows, find it locked.
 */
internal class UserClassPath(private val given: List<Path>, private val jarFolders: List<Path>) : AutoCloseable {
    /** An entry as it was when it was last whole. */
    private class Whole(
        val stamps: Map<Path, FileStamp>,
        val paths: List<Path>,
        val contents: Map<Item, Long>,
        val copy: Path? = null,
    )

    private val copies = lazy { createTempDirectory("hookline-classpath-") }
    private var wholes = emptyMap<Path, Whole>()
    private var used = scan()

    val initial: ClassPathVersion = read(used)

    /** Hands each new version to [use], until it is cancelled. */
    suspend fun watch(use: suspend (ClassPathVersion) -> Unit) {
        var previous = used
        while (given.isNotEmpty() || jarFolders.isNotEmpty()) {
            val (stamps, took) = measureTimedValue(::scan)
            // Waits for two equal scans in a row, since a build writes many files.
            if (stamps == previous && stamps != used) {
                val before = wholes.values
                use(read(stamps))
                used = stamps
                (before - wholes.values.toSet()).forEach { it.copy?.let(::discard) }
            }
            previous = stamps
            delay(maxOf(POLL_PERIOD, took * PAUSES_PER_SCAN))
        }
    }

    /** Leaves an empty file, since a compiler that still has a jar open fails to close it once its path is gone. */
    private fun discard(copy: Path) {
        if (copy.toFile().delete()) copy.toFile().createNewFile()
    }

    override fun close() {
        if (copies.isInitialized()) copies.value.toFile().deleteRecursively()
    }

    /** The files of each entry, or null for an entry that is gone. */
    private fun scan(): Map<Path, Map<Path, FileStamp>?> {
        val jars = jarFolders.flatMap { orNull { it.listDirectoryEntries("*.jar").sorted() }.orEmpty() }
        val entries = given.filter { it.parent !in jarFolders || it.exists() } + jars
        return entries.associateWith { entry ->
            if (entry.exists()) stampsUnder(entry, skips = { it.name.startsWith('.') }, wants = ::isLoaded) else null
        }
    }

    private fun isLoaded(file: Path) = file.extension != "java" && file.extension != "kt"

    private fun read(scanned: Map<Path, Map<Path, FileStamp>?>): ClassPathVersion {
        val current = scanned.mapValues { (entry, stamps) -> stamps?.let { orNull { read(entry, it) } } }
        wholes = current.keys.mapNotNull { entry -> (current[entry] ?: wholes[entry])?.let { entry to it } }.toMap()
        return ClassPathVersion(
            paths = wholes.values.flatMap { it.paths },
            contents = buildMap { wholes.values.forEach { putAll(it.contents) } },
            gaps = current.keys.filter { current[it] == null },
        )
    }

    private fun read(entry: Path, stamps: Map<Path, FileStamp>): Whole {
        val known = wholes[entry]
        if (known?.stamps == stamps) return known
        if (!entry.isDirectory()) return copyJar(entry, stamps)
        val contents = stamps.entries.associate { (file, stamp) ->
            val item = Item(entry, file.relativeTo(entry).invariantSeparatorsPathString)
            val unchanged = known?.takeIf { it.stamps[file] == stamp }?.contents?.get(item)
            // A class that is damaged from the start must not cost the whole folder its place.
            item to (unchanged ?: checksum(file, stamp, mustBeWhole = known != null))
        }
        return Whole(stamps, listOf(entry), contents)
    }

    /** A build writes many files again as they were, which is no change. */
    private fun checksum(file: Path, stamp: FileStamp, mustBeWhole: Boolean): Long {
        if (stamp.size > MAX_READ_BYTES) return stamp.hashCode().toLong()
        val bytes = file.readBytes()
        val sum = CRC32().apply { update(bytes) }.value
        if (mustBeWhole && file.extension == "class") requireWholeClass(bytes)
        return sum
    }

    private fun requireWholeClass(bytes: ByteArray) = try {
        // ASM refuses a version that is newer than itself, though the layout that matters here never changes.
        ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, Opcodes.V17.toShort())
        ClassReader(bytes).accept(ClassNode(), ClassReader.SKIP_CODE)
    } catch (failure: RuntimeException) {
        throw IOException("The class file is cut short.", failure)
    }

    private fun copyJar(jar: Path, stamps: Map<Path, FileStamp>): Whole {
        val copy = createTempDirectory(copies.value).resolve(jar.name)
        try {
            // A jar's index is at its end, so one that opens is complete.
            val manifest = JarFile(jar.copyTo(copy).toFile(), false).use { it.manifest }
            // These are relative to the jar, and would not be found from its copy.
            val linked = manifest?.mainAttributes?.getValue(Attributes.Name.CLASS_PATH).orEmpty().split(' ')
                .filter(String::isNotEmpty)
                .mapNotNull { runCatching { jar.toUri().resolve(it).toPath() }.getOrNull() }
            return Whole(stamps, listOf(copy) + linked.filter { it.exists() }, mapOf(Item(copy) to 0L), copy)
        } catch (failure: IOException) {
            copy.parent.toFile().deleteRecursively()
            throw failure
        }
    }

    private inline fun <T> orNull(read: () -> T): T? = try {
        read()
    } catch (_: IOException) {
        null
    }

    private companion object {
        const val MAX_READ_BYTES = 4_000_000
    }
}
