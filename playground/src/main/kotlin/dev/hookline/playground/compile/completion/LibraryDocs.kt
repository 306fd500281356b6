package dev.hookline.playground.compile.completion

import dev.hookline.playground.protocol.Documented
import java.io.IOException
import java.nio.file.Path
import java.util.zip.ZipFile
import kotlin.io.path.Path
import kotlin.io.path.nameWithoutExtension

/** Where the build packs the sources of Hookline's API. */
private const val OWN_SOURCES = "/META-INF/hookline/sources"
private const val MAX_SOURCE_BYTES = 4_000_000
private const val MAX_DOC_LENGTH = 4_000
private const val MAX_OVERLOADS = 40

/**
 * Reads doc comments and the names of parameters from sources: Hookline's, the `-sources.jar` beside each of the
 * [libraries], and the JDK's. It keeps nothing, so it sees a rebuilt library as it is.
 */
internal class LibraryDocs(
    private val libraries: List<Path>,
    private val jdkSources: Path = Path(System.getProperty("java.home"), "lib", "src.zip"),
) {
    fun describe(overloads: List<Overload>): List<Documented> {
        val parsed = HashMap<String, List<DeclaredInSource>>()
        return overloads.take(MAX_OVERLOADS).map { overload ->
            val found = overload.declarations.mapNotNull { wanted ->
                val stem = (wanted.packageName.replace('.', '/') + "/" + wanted.fileName).removePrefix("/")
                closest(wanted, parsed.getOrPut(stem) { declaredIn(stem, wanted.packageName) })
            }
            val docs = listOfNotNull(overload.doc) + found.mapNotNull { it.doc() }
            val doc = docs.foldRight("") { own, inherited ->
                own.replaceFirst(INHERITED_DOC, inherited.substringBefore("\n\n@")).replace(INHERITED_DOC, "")
            }
            Documented(overload.signature(found.firstOrNull()?.parameterNames), shortened(doc))
        }
    }

    /** Kotlin has its own names for some of Java's types, so the overload with the most in common is taken. */
    private fun closest(wanted: Declaration, declared: List<DeclaredInSource>): DeclaredInSource? {
        val named = declared.filter { it.path == wanted.path && (it.receiver == null) == (wanted.receiver == null) }
        val alike = named.filter { it.parameters?.size == wanted.parameters?.size }
        // A record's accessor is declared by its component.
        return alike.ifEmpty { named.filter { it.parameters == null } }.maxByOrNull { candidate ->
            val types = listOf(candidate.receiver) + candidate.parameters.orEmpty()
            types.zip(listOf(wanted.receiver) + wanted.parameters.orEmpty())
                .count { (one, other) -> one.equals(other, ignoreCase = true) }
        }
    }

    /** A source that crashes its parser only costs its comments. */
    private fun declaredIn(stem: String, packageName: String): List<DeclaredInSource> = runCatching {
        read("$stem.java", packageName)?.let(::declaredInJava) ?: read("$stem.kt", packageName)?.let(::declaredInKotlin)
    }.getOrNull().orEmpty()

    private fun read(file: String, packageName: String): String? {
        val module = ModuleLayer.boot().modules().find { packageName in it.packages }
        if (module != null) return readZipped(jdkSources, "${module.name}/$file")
        return javaClass.getResource("$OWN_SOURCES/$file")?.readText()
            ?: libraries.firstNotNullOfOrNull {
                readZipped(it.resolveSibling("${it.nameWithoutExtension}-sources.jar"), file)
            }
    }

    /** Null if there is no such archive, or it is broken, or it lacks the file. */
    private fun readZipped(archive: Path, file: String): String? = try {
        ZipFile(archive.toFile()).use { zip ->
            zip.getEntry(file)?.let { zip.getInputStream(it).readNBytes(MAX_SOURCE_BYTES).decodeToString() }
        }
    } catch (_: IOException) {
        null
    }

    private fun shortened(doc: String) = if (doc.length > MAX_DOC_LENGTH) doc.take(MAX_DOC_LENGTH) + "…" else doc
}
