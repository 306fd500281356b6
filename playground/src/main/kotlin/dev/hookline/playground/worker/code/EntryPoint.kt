package dev.hookline.playground.worker.code

import dev.hookline.playground.protocol.PreviewKind
import java.lang.reflect.Field
import java.lang.reflect.Member
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/** The [Preview] that is showing, with its classes loaded. */
internal class EntryPoint private constructor(private val preview: Preview, private val loader: SnippetLoader) {
    val owner: Class<*> = loader.loadClass(preview.className)

    private val member: Member = when (preview.form) {
        Preview.Form.FIELD -> owner.getDeclaredField(preview.member)
        else -> owner.getDeclaredMethod(preview.member)
    }

    val name: String get() = preview.simpleName

    /** What Kotlin code in the same package calls it: [name], after that of any object or class around it. */
    val qualifiedName: String get() = preview.name

    /** Whether the source calls it, which it does not with a Kotlin property's getter. */
    val isMethod get() = preview.form == Preview.Form.METHOD
    val type: Class<*> get() = if (member is Method) member.returnType else (member as Field).type

    /** Whether a test cannot name it. A Kotlin property's field is private, and its getter need not be. */
    val isPrivate: Boolean
        get() {
            if (!Modifier.isPrivate(member.modifiers)) return false
            // A companion has the getters of the fields in the class around it.
            val methods = (listOf(owner) + owner.declaredClasses).flatMap { it.methods.asList() }
            return member is Method || methods.none { it.name.substringBefore('$').equals("get$name", true) }
        }

    fun read(): Any? = if (member is Method) member.callOn(receiver()) else (member as Field).staticValue()

    private fun receiver() =
        preview.holder?.let { loader.loadClass(it.className).getDeclaredField(it.field).staticValue() }

    private fun Field.staticValue(): Any? {
        trySetAccessible()
        return get(null)
    }

    companion object {
        /** Looks in [classNames] for the preview called [name], or else for the one to show by default. */
        fun find(loader: SnippetLoader, classNames: List<String>, name: String? = null): EntryPoint {
            val preview = loader.previewsIn(classNames).choose(name) ?: throw Refusal(
                "There is nothing to show. Declare a Component, a hook such as useCounter() with no parameters, " +
                    "or a preview() that returns a node or a hook's value. In Java it must be static.",
            )
            if (preview.kind == PreviewKind.TYPED) throw needsProps(preview.simpleName)
            return EntryPoint(preview, loader)
        }

        private fun needsProps(name: String) =
            Refusal("$name needs props. Declare a preview() that returns $name with the props to show.")
    }
}
