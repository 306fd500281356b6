package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Language

/** What the page calls the files of its two editors. */
internal const val SOURCE_LABEL = "source"
private const val TEST_LABEL = "test"

/** Turns what is typed in the editor into whole source files. */
internal object Sources {
    /** The files of a snippet, and of its tests if there are any. */
    fun ofSnippet(language: Language, source: String, test: String? = null): List<SourceFile> {
        val snippet = withoutPackage(source)
        val tests = test?.let {
            testFile(language, withoutPackage(it), snippet.declaredNames, language == Language.JAVA)
        }
        return listOfNotNull(snippetFile(language, snippet), tests)
    }

    /** The editor's tests for ordinary source [files], whose packages they may import or join. */
    fun testOf(files: List<SourceFile>, language: Language, test: String): SourceFile {
        val declared = files.flatMap { SourceText(it.text).declaredNames }.toSet()
        return testFile(language, SourceText(test.withPlainLineBreaks()), declared, inherits = false)
    }

    /** The snippet as the file [Language.snippetFile] of the user's own project, in its package if it names one. */
    fun export(language: Language, source: String): String {
        val snippet = SourceText(source.withPlainLineBreaks())
        val heading = snippet.text.take(snippet.packageEnd)
        val written = snippet.text.substring(snippet.packageEnd, snippet.importsEnd).trim()
        val imports = ImplicitImports.of(language).needed(snippet).filterNot(written.lines()::contains) + written
        val members = snippet.text.drop(snippet.importsEnd).trimEnd().lines().dropWhile(String::isBlank)
        val body =
            if (needsClass(language, snippet)) {
                listOf(CLASS_START) + members.map { if (it.isEmpty()) it else "  $it" } + "}"
            } else {
                members
            }
        return listOf(heading, imports.joinToString("\n").trim(), body.joinToString("\n"))
            .filter(String::isNotEmpty)
            .joinToString("\n\n", postfix = "\n")
    }

    private val CLASS_START = "public class ${Language.JAVA.snippetClass} {"

    private fun snippetFile(language: Language, snippet: SourceText): SourceFile {
        val imports = snippet.annotationsEnd to oneLine(ImplicitImports.of(language).all(snippet))
        val wrapping = listOf(snippet.importsEnd to CLASS_START, snippet.text.length to "\n}")
        val insertions = listOf(imports) + wrapping.filter { needsClass(language, snippet) }
        return SourceFile(SOURCE_LABEL, language.snippetFile, language, snippet.text, insertions)
    }

    /** Java cannot import from the default package, so a test [inherits] the snippet's members instead. */
    private fun testFile(language: Language, test: SourceText, declared: Set<String>, inherits: Boolean): SourceFile {
        // Kotlin's package line needs no semicolon, unless something follows it.
        val separator = if (test.packageName != null && test.text[test.packageEnd - 1] != ';') ";" else ""
        val imports =
            test.packageEnd to separator + oneLine(ImplicitImports.of(language, test = true).all(test, declared))
        val heirs = test.topLevelTypes.filter { inherits && it.plainClass }
        val insertions = listOf(imports) + heirs.map { it.nameEnd to " extends ${language.snippetClass}" }
        return SourceFile(TEST_LABEL, language.testFile, language, test.text, insertions)
    }

    /** An exported file that is pasted back has its class already. */
    private fun needsClass(language: Language, snippet: SourceText) =
        language == Language.JAVA && snippet.topLevelTypes.none { it.name == language.snippetClass }

    private fun oneLine(imports: List<String>) = imports.joinToString("", prefix = " ") { it.removeSuffix(";") + "; " }

    /** Blanks a pasted file's package declaration, since snippets live in the default package. */
    private fun withoutPackage(text: String): SourceText {
        val source = SourceText(text.withPlainLineBreaks())
        val range = source.packageRange ?: return source
        return SourceText(source.text.replaceRange(range, source.text.substring(range).replace(Regex("[^\n]"), " ")))
    }
}
