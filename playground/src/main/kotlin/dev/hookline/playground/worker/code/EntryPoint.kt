package dev.hookline.playground.worker.code

import dev.hookline.element.Component
import dev.hookline.element.TypedComponent
import java.lang.reflect.Field
import java.lang.reflect.Member
import java.lang.reflect.Method
import java.lang.reflect.Modifier

private val HOOK_NAME = Regex("""use\p{Lu}\w*""")

/** The static field or no-argument method that the preview shows. */
internal class EntryPoint private constructor(private val member: Member) {
    val name: String get() = member.name
    val owner: Class<*> get() = member.declaringClass
    val isMethod get() = member is Method
    val type: Class<*> get() = if (member is Method) member.returnType else (member as Field).type

    /** Whether a test cannot name it. A Kotlin property's field is private, and its getter need not be. */
    val isPrivate
        get() = Modifier.isPrivate(member.modifiers) &&
            (isMethod || owner.methods.none { it.name.equals("get$name", ignoreCase = true) })

    fun read(): Any? = if (member is Method) {
        member.callOn(null)
    } else {
        (member as Field).apply {
            trySetAccessible()
        }[null]
    }

    companion object {
        /** Looks in [classNames] for `preview()`, then for the last component, then for the last hook. */
        fun find(loader: SnippetLoader, classNames: List<String>): EntryPoint {
            val classes = classNames.map(loader::loadClass)
            val methods = classes.flatMap(loader::methodsOf).filter { it.isOffered && it.parameterCount == 0 }
            val fields = classes.flatMap { it.declaredFields.asList() }.filter { it.isOffered }
            val member: Member = methods.find { it.name == "preview" }
                ?: fields.findLast { Component::class.java.isAssignableFrom(it.type) }
                ?: methods.findLast { HOOK_NAME.matches(it.name) }
                ?: fields.findLast { it.type == TypedComponent::class.java }?.let { throw needsProps(it.name) }
                ?: throw Refusal(
                    "There is nothing to show. Declare a Component, a hook such as useCounter() with no parameters, " +
                        "or a preview() that returns a node or a hook's value. In Java it must be static.",
                )
            return EntryPoint(member)
        }

        private fun needsProps(name: String) =
            Refusal("$name needs props. Declare a preview() that returns $name with the props to show.")

        private val Member.isOffered get() = Modifier.isStatic(modifiers) && !isSynthetic
    }
}
