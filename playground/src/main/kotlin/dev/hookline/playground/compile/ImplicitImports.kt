package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Language
import java.lang.reflect.Method
import java.util.concurrent.ConcurrentHashMap

/** The packages of Hookline that a snippet sees. */
internal val CORE_PACKAGES = packages("dev.hookline", "async", "element", "html", "signal", "style")

/** Those that a test sees as well. */
internal val TEST_PACKAGES = packages("dev.hookline.test", "dom", "race")

private const val COROUTINE_HOOKS = "dev.hookline.coroutines"

/** Those that only Kotlin sees. */
internal val KOTLIN_PACKAGES = listOf(COROUTINE_HOOKS, KOTLIN_FORMS)

private val COROUTINES = listOf(COROUTINE_HOOKS) + packages("kotlinx.coroutines", "flow")
private val JDK = listOf("java.time") + packages("java.util", "concurrent", "concurrent.atomic", "function", "stream")
private val JUNIT =
    listOf(
        "dev.hookline.test.dom.assertj",
        "dev.hookline.test.assertj",
        "dev.hookline.test.junit",
        "org.junit.jupiter.api",
    )
private val JUNIT_FACADES = listOf("org.assertj.core.api.Assertions", "org.junit.jupiter.api.Assertions")
private val KOTEST =
    listOf(
        "dev.hookline.test.dom.kotest",
        "dev.hookline.test.kotest",
        "io.kotest.core.spec.style",
        "io.kotest.assertions.throwables",
    ) +
        packages("io.kotest.matchers", "collections", "string")

/** Names that clash with the JDK's. They are listed, since a type alias has no class to find. */
private val TYPE_ALIASES = mapOf("kotlinx.coroutines" to listOf("CancellationException"))

private fun packages(parent: String, vararg children: String) = listOf(parent) + children.map { "$parent.$it" }

/**
 * The imports that a snippet or a test need not write. They are imports of everything in a package or a
 * class, so that the user's own names win. Where two of them offer one name, the first in order does.
 */
internal class ImplicitImports private constructor(private val language: Language, test: Boolean) {
    /** A package or, if it is [static], a class, with what importing all of it brings. */
    private class Origin(val name: String, val static: Boolean, offers: List<Offer>) {
        val names: Map<String, List<Offer>> = offers.distinct().groupBy { it.name }
    }

    /** Two imports clash if they bring the same declaration. Overloads of one name do not. */
    private data class Offer(val name: String, val parameters: List<Class<*>>? = null)

    private val origins: List<Origin> = run {
        val kotlin = language == Language.KOTLIN
        val framework = if (kotlin) KOTEST else JUNIT
        val ours = if (test) TEST_PACKAGES + framework + CORE_PACKAGES else CORE_PACKAGES
        // kotlinx.html has hundreds of short names, so it comes last and wins no tie.
        val packages = if (kotlin) (ours + KOTLIN_PACKAGES + COROUTINES + JDK + KOTLINX_HTML).distinct() else ours + JDK
        val assertions = if (test && !kotlin) JUNIT_FACADES else emptyList()
        val facades =
            ours.filter { it.startsWith("dev.hookline") }.flatMap(BundledPackages::classesOf).filter { it.isFacade } +
                assertions.map { Class.forName(it, false, javaClass.classLoader) }
        (facades.map { Origin(it.name, true, statics(it)) } + packages.map(::packageOrigin))
            .filter { it.names.isNotEmpty() }
    }

    /** The packages that are imported whole. */
    val packages: List<String> = origins.filterNot { it.static }.map { it.name }

    /** The classes whose static members are imported. */
    val facades: List<String> = origins.filter { it.static }.map { it.name }

    /** Everything, for the compiler. [own] are names that the file gets from the user's other file. */
    fun all(source: SourceText, own: Set<String> = emptySet()): List<String> = lines(origins, source, own)

    /** Only what [source] draws on, so that its project needs no library that it does not use. */
    fun needed(source: SourceText): List<String> {
        val used = origins.filter { origin ->
            when (origin.name) {
                KOTLIN_FORMS -> source.usesKotlinForms
                KOTLINX_HTML -> source.usesKotlinxHtml
                else -> source.usedNames.any(origin.names::containsKey)
            }
        }
        // Extensions follow a dot, where they cannot be told from members, so these come together.
        val suspends = "suspend" in source.usedNames || used.any { it.name in COROUTINES }
        return lines(origins.filter { it in used || (suspends && it.name in COROUTINES) }, source, emptySet())
    }

    private fun lines(chosen: List<Origin>, source: SourceText, own: Set<String>): List<String> {
        val tieBreaks = (source.usedNames - source.declaredNames - source.importedNames - own).mapNotNull { name ->
            val offers = chosen.flatMap { it.names[name].orEmpty() }
            if (offers.distinct().size < offers.size) line(chosen.first { name in it.names }, name) else null
        }
        val wildcards = chosen.map { line(it, "*") }
        val units = if (language == Language.KOTLIN) source.durationImports else emptyList()
        return (wildcards + tieBreaks + units).sortedWith(compareBy({ !it.startsWith("import static") }, { it }))
    }

    private fun line(origin: Origin, name: String) = when {
        language == Language.KOTLIN -> "import ${origin.name}.$name"
        origin.static -> "import static ${origin.name}.$name;"
        else -> "import ${origin.name}.$name;"
    }

    private fun packageOrigin(name: String): Origin {
        val (files, types) = BundledPackages.classesOf(name).partition { it.isKotlinFile }
        val functions = if (language == Language.KOTLIN) files.flatMap(::statics) else emptyList()
        val typeNames = types.map { it.simpleName } + TYPE_ALIASES[name].orEmpty()
        return Origin(name, false, typeNames.map(::Offer) + functions)
    }

    private fun statics(type: Class<*>) = type.publicMembers.filter { it.isStatic }.map {
        Offer(it.kotlinName, (it as? Method)?.parameterTypes?.asList())
    }

    companion object {
        private val made = ConcurrentHashMap<Pair<Language, Boolean>, ImplicitImports>()

        fun of(language: Language, test: Boolean = false): ImplicitImports =
            made.computeIfAbsent(language to test) { ImplicitImports(language, test) }
    }
}
