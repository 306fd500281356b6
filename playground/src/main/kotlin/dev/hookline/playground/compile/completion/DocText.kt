package dev.hookline.playground.compile.completion

import com.sun.source.doctree.DocCommentTree
import com.sun.source.doctree.DocTree
import com.sun.source.doctree.EndElementTree
import com.sun.source.doctree.EntityTree
import com.sun.source.doctree.IndexTree
import com.sun.source.doctree.LinkTree
import com.sun.source.doctree.LiteralTree
import com.sun.source.doctree.ParamTree
import com.sun.source.doctree.ReturnTree
import com.sun.source.doctree.StartElementTree
import com.sun.source.doctree.TextTree
import com.sun.source.doctree.ThrowsTree
import org.jsoup.parser.Parser

/** Stands for `{@inheritDoc}` until the overridden method's comment is known. */
internal const val INHERITED_DOC = "{@inheritDoc}"

private val WHITESPACE = Regex("""\s+""")
private val BLANK_LINES = Regex("""\n{3,}""")
private val PARAGRAPH_TAGS = setOf("p", "pre", "ul", "ol", "dl", "table", "blockquote", "h2", "h3", "h4")
private val LINE_TAGS = setOf("br", "tr", "dt", "dd")
private val KDOC_CODE_OR_LINK = Regex("""`([^`]*+)`|\[([\w.]++)]""")
private val KDOC_LINE_START = Regex("""(?:[@*-]|\d+\.).*""")

/** A Javadoc comment without its markup, with each paragraph on one line. */
internal fun DocCommentTree.plainText(): String {
    val tags = blockTags.mapNotNull { tag ->
        when (tag) {
            is ParamTree -> "@param ${tag.name} ${textOf(tag.description)}"
            is ReturnTree -> "@return ${textOf(tag.description)}"
            is ThrowsTree -> "@throws ${tag.exceptionName} ${textOf(tag.description)}"
            else -> "@deprecated".takeIf { tag.kind == DocTree.Kind.DEPRECATED }
        }
    }
    return tidy(textOf(fullBody) + "\n\n" + tags.joinToString("\n"))
}

private fun textOf(parts: List<DocTree>): String = buildString {
    var preformatted = false
    fun write(text: String) {
        val flowing = text.replace(WHITESPACE, " ")
        when {
            // Each line of a comment has a space after its star.
            preformatted -> append(text.replace("\n ", "\n"))

            isEmpty() || last().isWhitespace() -> append(flowing.trimStart())

            else -> append(flowing)
        }
    }
    fun breakAt(tag: String, opens: Boolean) {
        if (tag == "pre") preformatted = opens
        if (tag in PARAGRAPH_TAGS) append("\n\n")
        if (opens && tag in LINE_TAGS) append("\n")
        if (opens && tag == "li") append("\n- ")
        if (tag == "td" || tag == "th") append(" ")
    }
    for (part in parts) {
        when (part) {
            is TextTree -> write(part.body)
            is LiteralTree -> write(part.body.body)
            is EntityTree -> write(Parser.unescapeEntities("$part", false))
            is LinkTree -> write(textOf(part.label).ifEmpty { "${part.reference}".removePrefix("#").replace('#', '.') })
            is ReturnTree -> write("Returns ${textOf(part.description)}.")
            is IndexTree -> write("${part.searchTerm}")
            is StartElementTree -> breakAt("${part.name}".lowercase(), opens = true)
            is EndElementTree -> breakAt("${part.name}".lowercase(), opens = false)
            else -> if (part.kind != DocTree.Kind.COMMENT) write("$part")
        }
    }
}

/** The KDoc comment that [declaration] begins with, without its markup and with each paragraph on one line. */
internal fun kdocOf(declaration: CharSequence): String? {
    if (!declaration.startsWith("/**")) return null
    val lines = declaration.substring(3, maxOf(3, declaration.indexOf("*/"))).lines()
    val text = StringBuilder()
    var fenced = false
    for (line in lines.map { it.trim().removePrefix("*").removePrefix(" ") }) {
        val prose = line.trim().replace(KDOC_CODE_OR_LINK, "$1$2")
        when {
            line.startsWith("```") -> fenced = !fenced
            fenced -> text.append("\n$line")
            line.isEmpty() -> text.append("\n\n")
            KDOC_LINE_START.matches(prose) -> text.append("\n$prose")
            else -> text.append(if (text.endsWith("\n")) prose else " $prose")
        }
    }
    return tidy("$text")
}

private fun tidy(text: String) = text.lines().joinToString("\n") { it.trimEnd() }.replace(BLANK_LINES, "\n\n").trim()
