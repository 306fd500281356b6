package dev.hookline.playground.server

import dev.hookline.playground.compile.SOURCE_LABEL
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.SourceText
import dev.hookline.playground.compile.withPlainLineBreaks
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.ListedFile
import dev.hookline.playground.protocol.ListedPreview
import dev.hookline.playground.protocol.PreviewKind
import dev.hookline.playground.protocol.ProjectListing

private val PLAIN_FILE_NAME = Regex("""[\p{L}\p{N}_$ .-]{1,100}""")

/**
 * The watched source files at one moment.
 *
 * @property files the one that was saved last comes first
 * @property problem why the folder cannot be read, in which case [files] are as they last could be
 * @property build null while they are being compiled
 * @property previews what each file had to show when the project last compiled, by path
 */
internal data class Project(
    val folder: String = "",
    val files: List<SourceFile> = emptyList(),
    val problem: String? = null,
    val build: Build? = null,
    val previews: Map<String, List<ListedPreview>> = emptyMap(),
) {
    fun fileAt(path: String): SourceFile? = files.find { it.label == path }

    /** What a page is told, which last heard of the compiled project [earlier]. */
    fun listing(earlier: Project?): ProjectListing {
        val showable = files.map { it.label }.filter { previews[it].orEmpty().isNotEmpty() }
        val texts = earlier?.files?.associate { it.label to it.text }
        return ProjectListing(
            folder,
            files = showable.sorted().map { ListedFile(it, previews.getValue(it)) },
            latest = files.find { !isHelper(it) }?.label ?: showable.firstOrNull() ?: files.firstOrNull()?.label,
            saved = files.filter { texts != null && texts[it.label] != it.text }.map { it.label },
            compiling = build == null,
            compiles = build?.hasClasses == true,
            problem,
        )
    }

    /** Whether saving [file] should reload what is showing, since what it declares is meant for use by other files. */
    private fun isHelper(file: SourceFile) = previews[file.label].orEmpty().all { (name, kind) ->
        when (kind) {
            PreviewKind.PREVIEW, PreviewKind.COMPONENT -> false
            PreviewKind.TYPED -> true
            PreviewKind.HOOK -> files.any { it !== file && "${name.substringAfterLast('.')}(" in it.text }
        }
    }

    /**
     * These files with the editor's [source] first, in place of the file that it is a version of. That is the one at
     * [path], or else the one that declares the same things. Null if the editor holds a snippet.
     */
    fun withEditorText(language: Language, source: String, path: String?): List<SourceFile>? {
        val edited = SourceText(source.withPlainLineBreaks())
        val original = path?.let(::fileAt)?.takeIf { it.language == language && edited.canReplace(it) }
            ?: lookalike(language, edited)
        val fileName = original?.fileName ?: strayName(language, edited, path) ?: return null
        return listOf(SourceFile(SOURCE_LABEL, fileName, language, edited.text)) + files.filter { it !== original }
    }

    /** Whether [edited], which came from [withEditorText], is what is on disk. */
    fun isUnchangedBy(edited: List<SourceFile>) = edited.first().let { fileAt(it.fileName)?.text == it.text }

    /** A snippet that is pasted over a file needs its implicit imports, and so must not be taken for that file. */
    private fun SourceText.canReplace(file: SourceFile): Boolean {
        if (packageName != null || text == file.text) return true
        val saved = SourceText(file.text)
        return when {
            saved.packageName != null -> false
            file.language == Language.KOTLIN -> hasImports || (!saved.hasImports && sharesNamesWith(saved) > 0)
            else -> topLevelTypes.any { it.name in saved.topLevelTypes.map { type -> type.name } }
        }
    }

    /** Finds the file of a text that has no path, as when it is pasted, or whose file has been renamed. */
    private fun lookalike(language: Language, edited: SourceText): SourceFile? {
        val candidates = files.filter { it.language == language }
        candidates.find { it.text == edited.text }?.let { return it }
        val packageName = edited.packageName ?: return null
        return candidates.map { it to SourceText(it.text) }
            .filter { (_, saved) -> saved.packageName == packageName }
            .associate { (file, saved) -> file to edited.sharesNamesWith(saved) }
            .filterValues { it > 0 }.maxByOrNull { it.value }?.key
    }

    private fun SourceText.sharesNamesWith(other: SourceText) = (declaredNames intersect other.declaredNames).size

    /** A draft of a file that is not watched now is still an ordinary file. Only the end of its path is trusted. */
    private fun strayName(language: Language, edited: SourceText, path: String?): String? {
        val name = path?.substringAfterLast('/')?.takeIf(PLAIN_FILE_NAME::matches) ?: return null
        return ".draft/$name".takeIf { edited.packageName != null && name.endsWith(".${language.extension}") }
    }
}
