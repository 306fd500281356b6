package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.test.internal.code.Language
import java.lang.reflect.Field
import java.lang.reflect.Method

/** JUnit. The source is all ASCII, since a Java build may read it in any encoding. */
internal data object JavaDialect : Dialect(Language.JAVA, "List.of", indent = "    ") {
    private val REFLECTION = """
        |
        |  $WHY_REFLECT
        |  private static Object $REFLECT(Object target, String name) {
        |    var method = ReflectionSupport.findMethod(target.getClass(), name).orElseThrow();
        |    return ReflectionSupport.invokeMethod(method, target);
        |  }
        |
    """.trimMargin()

    override val anyType = "?"

    override fun assertion(actual: String, expected: Any?, isLoose: Boolean) = when (expected) {
        null -> "assertNull($actual);"
        true if !isLoose -> "assertTrue($actual);"
        false if !isLoose -> "assertFalse($actual);"
        else -> literal(expected).let { "assertEquals($it,${if ('\n' in it) "\n$indent" else " "}$actual);" }
    }

    override fun equality(actual: String, expected: Any?) = when (expected) {
        is String, is List<*> -> "${literal(expected)}.equals($actual)"
        else -> "Objects.equals(${literal(expected)}, $actual)"
    }

    override fun declaration(variable: String, value: String) = "var $variable = $value"

    override fun lambda(body: String, parameter: String?) = "(${parameter ?: "()"} -> $body)"

    override fun property(name: String) = ".$name()"

    override fun getter(name: String) = ".get${name.replaceFirstChar(Char::uppercase)}()"

    override fun pixels(length: Double) = length.toString().removeSuffix(".0")

    override fun size(list: String) = "$list.size()"

    override fun texts(elements: String) = "$elements.stream().map(PageElement::text).toList()"

    override fun text(expression: String) = "String.valueOf((Object) $expression)"

    override fun cast(expression: String, type: String) = "(($type) $expression)"

    override fun call(method: Method) = ".${method.name}()"

    override fun name(entry: EntryPoint) = "${entry.owner.canonicalName}.${entry.name}"

    override fun name(constant: Field) = "${constant.declaringClass.canonicalName}.${constant.name}"

    override fun file(entry: EntryPoint, start: Start, name: String, lines: List<String>): TestFile {
        val helper = if (lines.any { "$REFLECT(" in it }) REFLECTION else ""
        val code = start.code + lines + helper
        val statics = listOf(if (start.variable == "hook") RENDER_HOOK else DOM_TESTS) + namedIn(start.code, SETUP) +
            "org.junit.jupiter.api.Assertions.*"
        val types = namedIn(
            code,
            *TYPES,
            "dev.hookline.test.dom.ColorScheme",
            "dev.hookline.test.dom.PageElement",
            "dev.hookline.test.dom.Role",
            "java.time.Duration",
            "java.util.List",
            "java.util.Objects",
            "org.junit.platform.commons.support.ReflectionSupport",
        )
        val method = name.replace(Regex(" (\\w)")) { it.groupValues[1].uppercase() }
        val head = buildString {
            if (entry.owner.packageName.isNotEmpty()) append("package ${entry.owner.packageName};\n\n")
            for (member in statics.sorted()) appendLine("import static $member;")
            appendLine()
            for (type in (types + "org.junit.jupiter.api.Test").sorted()) appendLine("import $type;")
            appendLine("\nclass SnippetTest {\n  @Test\n  void $method() {")
            appendLine("    try (var ${start.variable} = ${start.code}) {")
        }
        return TestFile(head, lines.map { "      $it" }, "    }\n  }\n$helper}\n")
    }
}
