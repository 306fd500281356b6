package dev.hookline.playground.compile

import dev.hookline.internal.text.Unicode

private val COMMENT_OR_LITERAL =
    Regex(
        """//[^\n]*+|/\*.*?(?:\*/|\z)|"{3}.*?(?:"{3}|\z)|"(?:[^"\\\n]++|\\.)*+"?|'(?:[^'\\\n]|\\[^\n][0-9a-fA-F]{0,4})'""",
        RegexOption.DOT_MATCHES_ALL,
    )
private const val NAME = """[\p{L}_][\p{L}\p{N}_]*+"""
private val BARE_NAME = Regex("""(?<![.\p{L}\p{N}_])$NAME""")
private val CALLED_MEMBER = Regex("""\.($NAME) *+[({<]""")
private val READ_PROPERTY = Regex("""\.($NAME)(?!\()""")
private val TYPE_DECLARATION =
    Regex("""(?<![.:\w])(?:class|interface|enum(?!\s++class\b)|record|object|typealias)\s++($NAME)""")
private val KOTLIN_DECLARATION = Regex("""\b(?:fun|val|var)\s++(?:<[^<>\n]*+>\s*+)?($NAME)(?![.<])""")
private val FILE_ANNOTATION = Regex("""\G\s*+@file:\s*+[\w.]++(?:\([^()]*+\))?""")
private val PACKAGE = Regex("""\G\s*+package\s++([\p{L}\p{N}_.`]++)(?:\s*+;)?""")
private val IMPORT = Regex("""\G\s*+import\s++(?:static\s++)?[\p{L}\p{N}_.*`$]++(?:[ \t]++as[ \t]++$NAME)?(?:\s*+;)?""")

/** What can be told about a Java or Kotlin file without parsing it, and so even while it has errors. */
internal class SourceText(val text: String) {
    /** The text with its comments and literals blanked, each character staying in its place. */
    private val code = text.replace(COMMENT_OR_LITERAL) { " ".repeat(it.value.length) }

    /** The offset after Kotlin's `@file:` annotations. */
    val annotationsEnd: Int = endOfAll(FILE_ANNOTATION, 0)

    private val packageLine = PACKAGE.find(code, annotationsEnd)

    val packageName: String? = packageLine?.groupValues?.get(1)?.replace("`", "")

    /** Where the package is declared. */
    val packageRange: IntRange? = packageLine?.let { it.range.last + 1 - it.value.trimStart().length..it.range.last }

    /** The offset after the package declaration, or else [annotationsEnd]. */
    val packageEnd: Int = packageLine?.let { it.range.last + 1 } ?: annotationsEnd

    /** The offset after the last import, or else after what would come before it. */
    val importsEnd: Int = endOfAll(IMPORT, packageEnd)

    val hasImports: Boolean get() = importsEnd > packageEnd

    /** The text after the imports, without comments. Literals with a template stay, since Kotlin's may hold code. */
    private val body by lazy {
        text.drop(importsEnd).replace(COMMENT_OR_LITERAL) { if ("\${" in it.value) it.value else " " }
    }

    /** The names that follow no dot. */
    val usedNames: Set<String> by lazy { BARE_NAME.findAll(body).map { it.value }.toSet() }

    /** The names that follow a dot and are called. */
    val calledMembers: Set<String> by lazy { CALLED_MEMBER.findAll(body).map { it.groupValues[1] }.toSet() }

    /** The names that follow a dot and have no parentheses after them. */
    val readProperties: Set<String> by lazy { READ_PROPERTY.findAll(body).map { it.groupValues[1] }.toSet() }

    /** The names that the file imports one by one. */
    val importedNames: Set<String>
        get() = all(IMPORT, packageEnd).map {
            it.value.trimEnd(';', ' ').takeLastWhile(Char::isJavaIdentifierPart)
        }.toSet()

    /** The types, and Kotlin's functions and properties, that are declared at any depth. */
    val declaredNames: Set<String>
        get() = (TYPE_DECLARATION.findAll(code) + KOTLIN_DECLARATION.findAll(code)).map { it.groupValues[1] }.toSet()

    /** The types that are declared outside any braces, in order. */
    val topLevelTypes: List<DeclaredType> by lazy {
        var depth = 0
        var counted = 0
        TYPE_DECLARATION.findAll(code).mapNotNull { match ->
            val before = code.substring(counted, match.range.first)
            depth += before.count { it == '{' } - before.count { it == '}' }
            counted = match.range.first
            val end = match.range.last + 1
            val next = (end until code.length).firstOrNull { !code[it].isWhitespace() }?.let(code::get)
            DeclaredType(match.groupValues[1], end, match.value.startsWith("class") && next == '{').takeIf {
                depth == 0
            }
        }.toList()
    }

    private fun all(pattern: Regex, start: Int) =
        generateSequence(pattern.find(code, start)) { pattern.find(code, it.range.last + 1) }

    private fun endOfAll(pattern: Regex, start: Int) =
        all(pattern, start).lastOrNull()?.let { it.range.last + 1 } ?: start
}

/** A type whose name ends at [nameEnd]. It is a [plainClass] if its body follows at once. */
internal class DeclaredType(val name: String, val nameEnd: Int, val plainClass: Boolean)

/** Without a byte-order mark, and with `\n` for each kind of line break. */
internal fun String.withPlainLineBreaks(): String = Unicode.plain(this)
