package dev.hookline.playground.compile.completion

import com.sun.source.tree.Scope
import com.sun.source.util.JavacTask
import com.sun.source.util.Trees
import javax.lang.model.element.Element
import javax.lang.model.element.ElementKind
import javax.lang.model.element.ExecutableElement
import javax.lang.model.element.TypeElement
import javax.lang.model.element.VariableElement
import javax.lang.model.type.ArrayType
import javax.lang.model.type.DeclaredType
import javax.lang.model.type.ExecutableType
import javax.lang.model.type.IntersectionType
import javax.lang.model.type.TypeKind
import javax.lang.model.type.TypeMirror
import javax.lang.model.type.TypeVariable
import javax.lang.model.type.UnionType

/** Finds the members of a type that match the [caret] and are accessible from a [scope]. */
internal class JavaMembers(task: JavacTask, private val scope: Scope, private val caret: Caret) {
    private val trees = Trees.instance(task)
    private val types = task.types
    private val elements = task.elements

    /** @param site the class through which they are reached, if that is not [type] */
    fun of(type: TypeMirror, site: TypeElement? = null): List<Member> {
        val classes = classesOf(type)
        val found = classes.flatMap { start ->
            val through = site?.asType() as? DeclaredType ?: start
            withSupertypes(start).flatMap { owner ->
                owner.asElement().enclosedElements
                    .filter { isNamed(it) && (owner == start || isInherited(it)) }
                    .filter { trees.isAccessible(scope, it, through) }
                    .map { Member(it, if (it is TypeElement) it.asType() else types.asMemberOf(owner, it)) }
            }
        }
        return found.filter { isMeantForJava(it.element) }.groupBy(::overridingKey).values.map { same ->
            Member(same.first().element, same.first().type, same.drop(1).map { it.element })
        }
    }

    private fun isMeantForJava(member: Element): Boolean {
        val packageName = "${elements.getPackageOf(member).qualifiedName}"
        val name = "${member.simpleName}"
        return when {
            member.enclosingElement.kind == ElementKind.RECORD && member is VariableElement -> member.isStatic
            trees.getTree(member) != null -> true
            else -> !isInternal(packageName) && !(member is ExecutableElement && isKotlinOperator(packageName, name))
        }
    }

    private fun classesOf(type: TypeMirror): List<DeclaredType> = when {
        type.kind == TypeKind.ERROR -> emptyList()
        type.kind == TypeKind.INTERSECTION -> (type as IntersectionType).bounds.flatMap(::classesOf)
        type is UnionType -> classesOf(types.erasure(type))
        type is DeclaredType -> listOf(type)
        type is TypeVariable -> classesOf(type.upperBound)
        type is ArrayType -> classesOf(elements.getTypeElement("java.lang.Object").asType())
        else -> emptyList()
    }

    /** Each type comes before all of its supertypes, so that a method comes before those that it overrides. */
    private fun withSupertypes(type: DeclaredType): List<DeclaredType> {
        val seen = HashSet<Element>()
        val order = ArrayDeque<DeclaredType>()
        fun visit(next: DeclaredType) {
            if (!seen.add(next.asElement())) return
            types.directSupertypes(next).flatMap(::classesOf).asReversed().forEach(::visit)
            order.addFirst(next)
        }
        visit(type)
        return order
    }

    /** Kotlin's classes have members with a dash in their name, which Java cannot write. */
    private fun isNamed(member: Element) = caret.matches("${member.simpleName}") && '-' !in member.simpleName &&
        (member.kind == ElementKind.METHOD || member is VariableElement || member is TypeElement)

    private fun isInherited(member: Element) =
        !(member is ExecutableElement && member.isStatic && member.enclosingElement.kind.isInterface)

    private fun overridingKey(member: Member): Pair<String, List<String>?> {
        val parameters = (member.type as? ExecutableType)?.parameterTypes
        return "${member.element.simpleName}" to parameters?.map { types.erasure(it).written() }
    }
}
