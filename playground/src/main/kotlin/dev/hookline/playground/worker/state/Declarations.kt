package dev.hookline.playground.worker.state

import dev.hookline.playground.worker.code.Place
import dev.hookline.playground.worker.code.isUsers
import dev.hookline.playground.worker.code.placesIn

private val COMMENT_OR_LITERAL = Regex("""//.*|/\*.*?\*/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'""")

/** What stands before a hook's call in `State<T> name = Hooks.<T>`, or in `var name: T by`. */
private val ASSIGNMENT =
    Regex("""([^;{}()\n]*?([\p{L}_][\p{L}\d_]*)\s*(?::[^=;{}()\n]+?)?)\s*(?:=|\bby\b)\s*((?:\w+\.)*(?:<.*>)?)$""")
private val TYPE_ARGUMENTS = Regex("""<[\p{L}\d_.,?*<>\[\] ]+>""")
private val INNERMOST_TYPE = Regex("""\p{Lu}[\p{L}\d_]*+(?![<.])""")

/** A call and its arguments are looked for in this many lines. */
private const val MOST_LINES = 8

/**
 * How the source declares a hook, which is all that tells two hooks of one kind apart.
 *
 * @property name of the variable that gets its result, after those that get the results of custom hooks around it
 * @property types the innermost type arguments that are written there, such as `String` for `State<List<String>>`
 */
internal data class Declaration(val name: String, val types: List<String>)

/** Reads declarations from the source of [loader]'s classes, which [textOf] gives. */
internal class Declarations(private val loader: ClassLoader, private val textOf: (Place) -> String?) {
    private data class Site(val frame: StackTraceElement, val offset: Int)

    private val known = HashMap<Site, Declaration?>()

    /** Of the hook that this thread is calling. */
    fun ofCurrentCall(): Declaration? {
        val frames = StackWalker.getInstance().walk { it.toList() }
        val parts = frames.zipWithNext().mapNotNull { (callee, caller) ->
            val site = Site(caller.toStackTraceElement(), caller.byteCodeIndex)
            if (site.frame.isUsers) declaredAt(site, callee.methodName.substringBefore('$')) else null
        }
        if (parts.isEmpty()) return null
        return Declaration(parts.asReversed().joinToString(".") { it.name }, parts.flatMap { it.types }.distinct())
    }

    private fun declaredAt(site: Site, callee: String): Declaration? {
        if (site !in known) {
            // Hooks are called in order, so any others on this line have been seen.
            val earlier = known.keys.count { it.frame == site.frame && it.offset < site.offset }
            val place = site.frame.placesIn(loader).last()
            known[site] = textOf(place)?.let { declarationIn(it, place.line, callee, earlier) }
        }
        return known[site]
    }
}

/** Reads the call on [line] that has [earlier] calls of hooks before it there. */
private fun declarationIn(text: String, line: Int, callee: String, earlier: Int): Declaration? {
    val lines = listOf("").plus(text.lines()).drop(maxOf(line - 1, 0)).take(MOST_LINES + 1)
    val code = lines.joinToString("\n") { it.replace(COMMENT_OR_LITERAL, " ") }
    val lineStart = code.indexOf('\n') + 1
    val calls = Regex("""\b(?:use\p{Lu}\w*|${Regex.escape(callee)})(?=\s*[<({])""").findAll(code, lineStart)
    val call = calls.elementAtOrNull(earlier)?.takeIf { '\n' !in code.substring(lineStart, it.range.first) }
    val assignment = call?.let { ASSIGNMENT.find(code.take(it.range.first)) } ?: return null
    val (target, name, receiver) = assignment.destructured
    val written = "$target $receiver ${throughArguments(code.drop(call.range.first))}"
    val types = TYPE_ARGUMENTS.findAll(written).flatMap { INNERMOST_TYPE.findAll(it.value) }.map { it.value }
    return Declaration(name, types.distinct().toList())
}

/** The start of [code], up to the bracket that closes its first. */
private fun throughArguments(code: String): String {
    var depth = 0
    return code.takeWhile {
        if (it in "({") depth++
        it !in ")}" || --depth > 0
    }
}
