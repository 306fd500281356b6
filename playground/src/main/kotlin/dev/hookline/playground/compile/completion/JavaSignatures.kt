package dev.hookline.playground.compile.completion

import com.sun.source.util.DocTrees
import com.sun.source.util.JavacTask
import javax.lang.model.element.Element
import javax.lang.model.element.ElementKind
import javax.lang.model.element.ExecutableElement
import javax.lang.model.element.PackageElement
import javax.lang.model.element.TypeElement
import javax.lang.model.type.ArrayType
import javax.lang.model.type.DeclaredType
import javax.lang.model.type.ExecutableType
import javax.lang.model.type.IntersectionType
import javax.lang.model.type.TypeKind
import javax.lang.model.type.TypeMirror
import javax.lang.model.type.TypeVariable
import javax.lang.model.type.WildcardType

/** What javac calls a parameter whose name the class file does not have. */
private val MADE_UP_NAME = Regex("""arg\d+""")

/** Writes declarations as Java. */
internal class JavaSignatures(task: JavacTask) {
    private val trees = DocTrees.instance(task)
    private val elements = task.elements

    fun candidate(member: Member, rank: Rank): Candidate {
        val element = member.element
        val type = member.type
        val name = "${element.simpleName}"
        val declared = listOf(element) + member.overridden
        val doc = declared.firstNotNullOfOrNull { trees.getDocCommentTree(it) }?.plainText()
        val declarations = declared.filter { trees.getTree(it) == null }.map(::declarationOf)
        val static = if (element.isStatic) "static " else ""
        fun described(detail: String, head: String, parameters: List<Parameter>? = null, tail: String = "") =
            Candidate(name, rank, detail, listOf(Overload(head, parameters, tail, doc, declarations)))
        return when {
            element is ExecutableElement && type is ExecutableType -> {
                val result = type.returnType.written()
                val variables = type.typeVariables.joinIfAny("<", "> ", transform = ::withBound)
                val thrown = type.thrownTypes.joinIfAny(" throws ", transform = TypeMirror::written)
                described(result, "$static$variables$result $name", parameters(element, type), thrown)
            }

            element is TypeElement -> {
                val variables = element.typeParameters.joinIfAny("<", ">") { "${it.simpleName}" }
                described(packageOf(element), "${keywordOf(element)} ${element.qualifiedName}$variables")
            }

            else -> described(type.written(), "$static${type.written()} $name")
        }
    }

    private fun parameters(method: ExecutableElement, type: ExecutableType): List<Parameter> =
        method.parameters.zip(type.parameterTypes) { parameter, parameterType ->
            val spread = method.isVarArgs && parameter == method.parameters.last()
            val written = if (spread) parameterType.written().removeSuffix("[]") + "..." else parameterType.written()
            Parameter("${parameter.simpleName}".takeUnless(MADE_UP_NAME::matches)) { name ->
                if (name == null) written else "$written $name"
            }
        }

    private fun withBound(variable: TypeVariable): String {
        val bound = variable.upperBound.written()
        return if (bound == "Object") variable.written() else "${variable.written()} extends $bound"
    }

    private fun keywordOf(type: TypeElement) =
        if (type.kind == ElementKind.ANNOTATION_TYPE) "@interface" else type.kind.name.lowercase()

    private fun declarationOf(element: Element): Declaration {
        val path = generateSequence(element) { it.enclosingElement }.takeWhile { it !is PackageElement }
        val parameters = (element as? ExecutableElement)?.parameters?.map { simpleTypeName(it.asType().written()) }
        return Declaration(packageOf(element), path.map { "${it.simpleName}" }.toList().asReversed(), parameters)
    }

    private fun packageOf(element: Element) = "${elements.getPackageOf(element).qualifiedName}"
}

/** The type as a person would write it, without packages or annotations. */
internal fun TypeMirror.written(): String = written(emptySet())

/** @param captures those that are being written, since one can be part of its own bound */
private fun TypeMirror.written(captures: Set<TypeMirror>): String = when {
    kind == TypeKind.INTERSECTION -> (this as IntersectionType).bounds.joinToString(" & ") { it.written(captures) }

    this is DeclaredType -> "${asElement().simpleName}" + typeArguments.joinIfAny("<", ">") { it.written(captures) }

    this is ArrayType -> componentType.written(captures) + "[]"

    this is WildcardType -> extendsBound?.let { "? extends ${it.written(captures)}" }
        ?: superBound?.let { "? super ${it.written(captures)}" } ?: "?"

    this !is TypeVariable -> kind.name.lowercase()

    // A captured wildcard has a name that is no identifier.
    asElement().simpleName.first() != '<' -> "${asElement().simpleName}"

    this in captures -> "?"

    else -> (if (lowerBound.kind == TypeKind.NULL) upperBound else lowerBound).written(captures + this)
}

/** Empty if the list is. */
internal fun <T> List<T>.joinIfAny(prefix: String, postfix: String = "", transform: (T) -> String): String =
    if (isEmpty()) "" else joinToString(prefix = prefix, postfix = postfix, transform = transform)
