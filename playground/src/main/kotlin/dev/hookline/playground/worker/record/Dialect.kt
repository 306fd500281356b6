package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.test.internal.code.Language
import java.lang.reflect.Field
import java.lang.reflect.Method
import java.time.temporal.Temporal
import dev.hookline.playground.protocol.Language as SnippetLanguage

/** A list that is longer has each item on a line of its own. */
private const val LONGEST_LIST_LINE = 80

/** A whole test, whose body begins at [firstLineOfBody], counting from 1. */
internal class TestFile(head: String, body: List<String>, tail: String) {
    val source = head + body.joinToString("") { it.trimEnd() + "\n" } + tail
    val firstLineOfBody = head.count { it == '\n' } + 1
}

/** How a test that the playground writes is spelled in one language. */
internal sealed class Dialect(val language: Language, private val listMaker: String, protected val indent: String) {
    /** Code for [value]: null, a string, a boolean, an integer, a list of those, or what a probe reads. */
    fun literal(value: Any?): String = when (value) {
        is Probe.OfScreen -> value.code()
        is List<*> -> listCode(value.map(::literal))
        else -> language.literal(value)
    }

    /** Code for a prop's value, or null if it is of no type that this knows. */
    fun valueCode(value: Any?): String? = when {
        value.isLiteral -> literal(value)
        value is Double -> value.takeIf(Double::isFinite)?.toString()
        value is Enum<*> && !value.javaClass.isPrivate -> "${value.declaringJavaClass.canonicalName}.${value.name}"
        value is Temporal -> "${value.javaClass.name}.parse(${literal("$value")})"
        value is List<*> && null !in value -> listCode(value.map { valueCode(it) ?: return null })
        else -> null
    }

    fun statement(expression: String): String = language.statement(expression)

    fun duration(nanos: Long): String = language.duration(nanos)

    /** A line of comment. It is escaped as a literal is, since Java reads `\u` even here. */
    fun comment(text: String) =
        "// " + language.literal(text).removeSurrounding("\"").replace("\\\"", "\"").replace("\\$", "$")

    /** @param isLoose whether the compiler may know no more of [actual] than that it is an object */
    abstract fun assertion(actual: String, expected: Any?, isLoose: Boolean = false): String

    /** A condition that holds when the [assertion] would pass. */
    abstract fun equality(actual: String, expected: Any?): String

    abstract fun declaration(variable: String, value: String): String

    /** The arguments of a call that takes only a lambda. */
    abstract fun lambda(body: String, parameter: String? = null): String

    /** Reads what Java has as a method of this name, and Kotlin as a property. */
    abstract fun property(name: String): String

    /** The same for a method whose name begins with `get`. */
    abstract fun getter(name: String): String

    abstract fun pixels(length: Double): String

    abstract fun size(list: String): String

    /** The text of each element of a list. */
    abstract fun texts(elements: String): String

    abstract fun text(expression: String): String

    abstract fun cast(expression: String, type: String): String

    /** The type argument that stands for any type. */
    abstract val anyType: String

    abstract fun call(method: Method): String

    /** Calls a method of a type that the test cannot name, through a helper that [file] adds. */
    fun reflect(receiver: String, method: String) = "$REFLECT($receiver, ${literal(method)})"

    abstract fun name(entry: EntryPoint): String

    abstract fun name(constant: Field): String

    /** A whole file with one test, whose [name] is a few plain words, and whose body is [lines]. */
    abstract fun file(entry: EntryPoint, start: Start, name: String, lines: List<String>): TestFile

    /** Those of [imports] that [code] names. Its literals may add one that is not needed, which does no harm. */
    protected fun namedIn(code: String, vararg imports: String) =
        imports.filter { Regex("""\b${it.substringAfterLast('.')}[.:()]""") in code }

    private fun listCode(items: List<String>): String {
        val line = items.joinToString(", ", "$listMaker(", ")")
        if (line.length <= LONGEST_LIST_LINE) return line
        return items.joinToString(",\n$indent", "$listMaker(\n$indent", ")")
    }

    companion object {
        const val REFLECT = "callPrivate"
        const val WHY_REFLECT = "// The test cannot name the type of the hook's value."
        const val RENDER_HOOK = "dev.hookline.test.HookTests.renderHook"
        const val DOM_TESTS = "dev.hookline.test.dom.DomTests.*"
        const val SETUP = "dev.hookline.test.HookTests.setup"
        val TYPES = arrayOf("dev.hookline.element.Component", "dev.hookline.html.FormFile", "java.util.Base64")

        fun of(language: SnippetLanguage) = if (language == SnippetLanguage.JAVA) JavaDialect else KotlinDialect
    }
}
