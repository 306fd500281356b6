package dev.hookline.playground.server

import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.SourceText

private val UNNAMED_CLASS = Regex("""\$\d|\$\$|\$$""")

/** Whether a binary name is that of a class which the user named, rather than of a lambda or the like. */
internal fun isNamedClass(name: String): Boolean = !UNNAMED_CLASS.containsMatchIn(name)

/**
 * The watched source files at one moment.
 *
 * @property files the one that was saved last comes first
 * @param problem why they cannot be run, if they cannot
 */
internal class Project(val files: List<SourceFile>, private val problem: String? = null) {
    /** @throws Refusal if there is nothing to run */
    fun saved(): SourceFile = if (problem == null) files.first() else throw Refusal(problem)

    /** Orders [classes] as their files are, so that saving a helper goes on showing what uses it. */
    fun entryClasses(classes: Set<String>): List<String> {
        val ranks = files.flatMap(::likelyClasses).withIndex().associate { (rank, name) -> name to rank }
        return classes.filter(::isNamedClass).sortedBy { ranks[it.substringBefore('$')] ?: Int.MAX_VALUE }
    }

    private fun likelyClasses(file: SourceFile): List<String> {
        val source = SourceText(file.text)
        val stem = file.fileName.substringAfterLast('/').substringBeforeLast('.').replaceFirstChar(Char::uppercase)
        val names = listOf(stem + "Kt") + source.topLevelTypes.map { it.name }
        return names.map { listOfNotNull(source.packageName, it).joinToString(".") }
    }
}
