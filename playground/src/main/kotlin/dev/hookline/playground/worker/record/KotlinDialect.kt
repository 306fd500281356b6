package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.isGetter
import dev.hookline.playground.worker.code.propertyName
import dev.hookline.test.internal.code.Language
import java.lang.reflect.Field
import java.lang.reflect.Method

private const val UNITS = "kotlin.time.Duration.Companion"
private val IDENTIFIER = Regex("""[\p{L}_][\p{L}\d_]*""")

/** Kotest. */
internal data object KotlinDialect : Dialect(Language.KOTLIN, "listOf", indent = "    ") {
    private val REFLECTION = """
        |
        |$WHY_REFLECT
        |private fun $REFLECT(target: Any?, name: String): Any? =
        |    target!!.javaClass.getDeclaredMethod(name).apply { isAccessible = true }.invoke(target)
        |
    """.trimMargin()

    override val anyType = "*"

    override fun assertion(actual: String, expected: Any?, isLoose: Boolean) = when (expected) {
        emptyList<Any>() -> "$actual.isEmpty() shouldBe true"
        else -> "$actual shouldBe ${literal(expected)}"
    }

    override fun equality(actual: String, expected: Any?) =
        if (expected == emptyList<Any>()) "$actual.isEmpty()" else "$actual == ${literal(expected)}"

    override fun declaration(variable: String, value: String) = "val $variable = $value"

    override fun lambda(body: String, parameter: String?) = " { ${parameter?.plus(" -> ").orEmpty()}$body }"

    override fun property(name: String) = ".$name"

    override fun getter(name: String) = ".$name"

    override fun pixels(length: Double) = length.toString()

    override fun size(list: String) = "$list.size"

    override fun texts(elements: String) = "$elements.map { it.text }"

    override fun text(expression: String) = "$expression.toString()"

    override fun cast(expression: String, type: String) = "($expression as $type)"

    /** An internal member's name ends in that of its module. */
    override fun call(method: Method) = when {
        method.declaringClass == Function0::class.java -> "()"
        method.isGetter -> ".${method.propertyName.substringBefore('$')}"
        else -> ".${method.name.substringBefore('$')}()"
    }

    override fun name(entry: EntryPoint) =
        entry.qualifiedName.split('.').joinToString(".") { if (IDENTIFIER.matches(it)) it else "`$it`" }

    override fun name(constant: Field): String {
        val owner = constant.declaringClass
        val place = if (owner.name.endsWith("Kt")) owner.packageName else owner.canonicalName
        return if (place.isEmpty()) constant.name else "$place.${constant.name}"
    }

    override fun file(entry: EntryPoint, start: Start, name: String, lines: List<String>): TestFile {
        val helper = if (lines.any { "$REFLECT(" in it }) REFLECTION else ""
        val harness = when (start.variable) {
            "hook" -> listOf(RENDER_HOOK)
            else -> listOf(DOM_TESTS, "dev.hookline.test.dom.*")
        }
        val named = namedIn(start.code + lines, *TYPES, SETUP, "$UNITS.milliseconds", "$UNITS.nanoseconds")
        val always = listOf("dev.hookline.test.*", "io.kotest.core.spec.style.FunSpec", "io.kotest.matchers.shouldBe")
        val head = buildString {
            if (entry.owner.packageName.isNotEmpty()) append("package ${entry.owner.packageName}\n\n")
            for (import in (named + harness + always).sorted()) appendLine("import $import")
            appendLine("\nclass SnippetTest : FunSpec({\n    test(${literal(name)}) {")
            appendLine("        ${start.code}.use { ${start.variable} ->")
        }
        return TestFile(head, lines.map { "            $it" }, "        }\n    }\n})\n$helper")
    }
}
