package dev.hookline.playground.server

import dev.hookline.playground.compile.SOURCE_LABEL
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.SourceText
import dev.hookline.playground.compile.withPlainLineBreaks
import dev.hookline.playground.protocol.Language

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

    /**
     * These files with the editor's [source] in place of the one that was saved last, if that is what the
     * editor holds: the same text or, after edits, the same package. Null if it holds a snippet.
     */
    fun editedTo(language: Language, source: String): Project? {
        val saved = files.firstOrNull()?.takeIf { it.language == language } ?: return null
        val text = source.withPlainLineBreaks()
        val samePackage = SourceText(text).packageName?.let { it == SourceText(saved.text).packageName } == true
        if (text != saved.text && !samePackage) return null
        return Project(listOf(SourceFile(SOURCE_LABEL, saved.fileName, language, text)) + files.drop(1))
    }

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
