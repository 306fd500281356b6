package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.BundledPackages
import dev.hookline.playground.compile.ImplicitImports
import dev.hookline.playground.compile.isKotlin
import dev.hookline.playground.compile.isKotlinFile
import dev.hookline.playground.protocol.Language
import java.io.IOException
import java.lang.module.ModuleFinder
import java.nio.file.Path
import java.util.zip.ZipFile
import kotlin.io.path.invariantSeparatorsPathString
import kotlin.io.path.isDirectory
import kotlin.io.path.relativeTo
import kotlin.io.path.walk

/** A top-level class, which may turn out not to be public. */
internal data class ClassName(val packageName: String, val simpleName: String) {
    val qualified: String get() = if (packageName.isEmpty()) simpleName else "$packageName.$simpleName"
}

internal fun isInternal(packageName: String): Boolean = "internal" in packageName.split('.')

/** The names of the classes that code may use: the JDK's, the user's [libraries]', and Hookline's for one tab. */
internal class ClassIndex(private val libraries: List<Path>) {
    private val ofLibraries by lazy { classNames(libraries.flatMap(::filesIn)) }

    fun classesFor(caret: Caret): Sequence<ClassName> = bundled(caret) + ofLibraries + JDK

    /** The packages directly in the one that the caret follows. */
    fun packagesAt(caret: Caret): List<Candidate> {
        val parent = if (caret.qualifier.isEmpty()) "" else caret.qualifier + "."
        return classesFor(caret).map { it.packageName }.distinct().filter { it.startsWith(parent) }
            .map { it.removePrefix(parent).substringBefore('.') }
            .filter { it.isNotEmpty() && caret.matches(it) }
            .map { Candidate(it, Rank.IMPORTED, "package", listOf(Overload("package $parent$it"))) }
            .toList()
    }

    private fun bundled(caret: Caret): Sequence<ClassName> {
        val others = if (caret.inTest) UNIMPORTED_PACKAGES + UNIMPORTED_TEST_PACKAGES else UNIMPORTED_PACKAGES
        return (ImplicitImports.of(caret.language, caret.inTest).packages + others).asSequence()
            .filterNot { it.startsWith("java.") }
            .flatMap(BundledPackages::classesOf)
            .filterNot { if (caret.language == Language.JAVA) it.isKotlin else it.isKotlinFile }
            .map { ClassName(it.packageName, it.simpleName) }
    }

    private fun filesIn(library: Path): List<String> = try {
        if (library.isDirectory()) {
            library.walk().map { it.relativeTo(library).invariantSeparatorsPathString }.toList()
        } else {
            ZipFile(library.toFile()).use { jar -> jar.stream().map { it.name }.toList() }
        }
    } catch (_: IOException) {
        // A build is writing it, and the index is made anew once it has changed.
        emptyList()
    }

    private companion object {
        val UNIMPORTED_PACKAGES = listOf("dev.hookline.function", "dev.hookline.stream")
        val UNIMPORTED_TEST_PACKAGES = listOf("dev.hookline.test.dom.http")

        val JDK: List<ClassName> by lazy {
            ModuleFinder.ofSystem().findAll().filter { it.descriptor().name().startsWith("java.") }.flatMap { module ->
                val exported = module.descriptor().exports().filterNot { it.isQualified }.map { it.source() }.toSet()
                classNames(module.open().use { it.list().toList() }).filter { it.packageName in exported }
            }
        }

        fun classNames(files: List<String>): List<ClassName> = files
            .filter { it.endsWith(".class") && '$' !in it && '-' !in it }
            .map { it.removeSuffix(".class").replace('/', '.') }
            .map { ClassName(it.substringBeforeLast('.', ""), it.substringAfterLast('.')) }
            .filterNot { isInternal(it.packageName) }
    }
}

/**
 * This candidate for a class that is not imported, with what makes it usable. If its simple name is [taken], an import
 * would change what other code means.
 */
internal fun Candidate.needing(name: ClassName, taken: Boolean): Candidate = if (taken) {
    copy(rank = Rank.NOT_IMPORTED, insert = name.qualified)
} else {
    copy(rank = Rank.NOT_IMPORTED, import = name.qualified)
}
