package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.isGetter
import dev.hookline.playground.worker.code.propertyName
import dev.hookline.test.internal.code.Language
import java.lang.reflect.Method

private const val COMPONENT = "dev.hookline.element.Component"
private const val RENDER_HOOK = "dev.hookline.test.HookTests.renderHook"
private const val DOM_TESTS = "dev.hookline.test.dom.DomTests.*"
private const val UNITS = "kotlin.time.Duration.Companion"

/** How a recorded test is spelled in one language. */
internal sealed class Dialect(val language: Language) {
    /** Code for [value], which is null, a string, a boolean or an integer. */
    fun literal(value: Any?): String = language.literal(value)

    fun statement(expression: String): String = language.statement(expression)

    fun duration(nanos: Long): String = language.duration(nanos)

    abstract fun assertion(actual: String, expected: Any?): String

    /** A condition that holds when the [assertion] would pass. */
    abstract fun equality(actual: String, expected: Any?): String

    /** The arguments of a call that takes only a lambda. */
    abstract fun lambda(body: String, parameter: String? = null): String

    /** Reads what Java has as a method with no arguments, and Kotlin as a property. */
    abstract fun property(name: String): String

    abstract fun size(list: String): String

    abstract fun text(expression: String): String

    abstract fun cast(expression: String, type: String): String

    abstract fun call(method: Method): String

    abstract fun name(entry: EntryPoint): String

    /** A whole file, whose one test has [lines] use [start] as [variable]. */
    abstract fun file(entry: EntryPoint, variable: String, start: String, lines: List<String>): String

    /** Those of [imports] that [code] names. Its literals may add one that is not needed, which does no harm. */
    protected fun namedIn(code: String, vararg imports: String) =
        imports.filter { Regex("""\b${it.substringAfterLast('.')}[.)]""") in code }
}

/** JUnit. The source is all ASCII, since a Java build may read it in any encoding. */
internal data object JavaDialect : Dialect(Language.JAVA) {
    override fun assertion(actual: String, expected: Any?) = when (expected) {
        null -> "assertNull($actual);"
        true -> "assertTrue($actual);"
        false -> "assertFalse($actual);"
        else -> "assertEquals(${literal(expected)}, $actual);"
    }

    override fun equality(actual: String, expected: Any?) =
        if (expected is String) "${literal(expected)}.equals($actual)" else "$actual == ${literal(expected)}"

    override fun lambda(body: String, parameter: String?) = "(${parameter ?: "()"} -> $body)"

    override fun property(name: String) = ".$name()"

    override fun size(list: String) = "$list.size()"

    override fun text(expression: String) = "String.valueOf((Object) $expression)"

    override fun cast(expression: String, type: String) = "(($type) $expression)"

    override fun call(method: Method) = ".${method.name}()"

    override fun name(entry: EntryPoint) = "${entry.owner.canonicalName}.${entry.name}"

    override fun file(entry: EntryPoint, variable: String, start: String, lines: List<String>) = buildString {
        if (entry.owner.packageName.isNotEmpty()) append("package ${entry.owner.packageName};\n\n")
        appendLine("import static ${if (variable == "hook") RENDER_HOOK else DOM_TESTS};")
        appendLine("import static org.junit.jupiter.api.Assertions.*;\n")
        val types = namedIn(start + lines, COMPONENT, "dev.hookline.test.dom.Role", "java.time.Duration")
        for (type in types + "org.junit.jupiter.api.Test") appendLine("import $type;")
        appendLine("\nclass SnippetTest {\n  @Test\n  void behavesAsRecorded() {\n    try (var $variable = $start) {")
        for (line in lines) appendLine("      $line".trimEnd())
        appendLine("    }\n  }\n}")
    }
}

/** Kotest. */
internal data object KotlinDialect : Dialect(Language.KOTLIN) {
    override fun assertion(actual: String, expected: Any?) = "$actual shouldBe ${literal(expected)}"

    override fun equality(actual: String, expected: Any?) = "$actual == ${literal(expected)}"

    override fun lambda(body: String, parameter: String?) = " { ${parameter?.plus(" -> ").orEmpty()}$body }"

    override fun property(name: String) = ".$name"

    override fun size(list: String) = "$list.size"

    override fun text(expression: String) = "$expression.toString()"

    override fun cast(expression: String, type: String) = "($expression as $type)"

    override fun call(method: Method) = when {
        method.declaringClass == Function0::class.java -> "()"
        method.isGetter -> ".${method.propertyName}"
        else -> ".${method.name}()"
    }

    override fun name(entry: EntryPoint) = entry.name

    override fun file(entry: EntryPoint, variable: String, start: String, lines: List<String>) = buildString {
        if (entry.owner.packageName.isNotEmpty()) append("package ${entry.owner.packageName}\n\n")
        val kotest = listOf("io.kotest.core.spec.style.FunSpec", "io.kotest.matchers.shouldBe")
        val harness = if (variable == "hook") listOf(RENDER_HOOK) else listOf(DOM_TESTS, "dev.hookline.test.dom.*")
        val named = namedIn(start + lines, COMPONENT, "$UNITS.milliseconds", "$UNITS.nanoseconds")
        for (name in (named + "dev.hookline.test.*" + harness + kotest).sorted()) appendLine("import $name")
        appendLine(
            "\nclass SnippetTest : FunSpec({\n    test(\"behaves as recorded\") {\n        $start.use { $variable ->",
        )
        for (line in lines) appendLine("            $line".trimEnd())
        appendLine("        }\n    }\n})")
    }
}
