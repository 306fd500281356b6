package dev.hookline.playground.worker.record

import dev.hookline.element.Component
import dev.hookline.element.Prop
import dev.hookline.html.Node
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.playground.worker.code.Subject
import dev.hookline.test.internal.inspect.DeclaredProp
import java.lang.reflect.Field
import java.lang.reflect.Modifier

/** A prop that one of the page's controls has set to what [text] spells, and how a test sets it too. */
internal class Override(
    private val subject: Subject,
    private val prop: DeclaredProp,
    private val text: String,
    private val dialect: Dialect,
) {
    private val attribute = checkNotNull(prop.attribute())

    val title = "setting the prop ${prop.name()}"

    /** What follows the component's code to set it. Null if the test cannot name the prop or write its value. */
    val suffix: String? = when {
        prop.followsAttribute() -> ".attr(${dialect.literal(attribute)}, ${dialect.literal(text)})"
        else -> dialect.valueCode(prop.parse(text))?.let { value -> constant()?.let { ".with($it, $value)" } }
    }

    /** Does what the [suffix] does, to the same component from other classes. */
    fun applyTo(node: Node): Node {
        if (prop.followsAttribute()) return (node as Component).attr(attribute, text)
        val same = DeclaredProp.of(node).first { it.name() == prop.name() }
        return same.passTo(node, same.parse(text))
    }

    /** For want of a [suffix], sets the attribute on the component's element. Null if it has no element. */
    fun afterRender(targets: Targets): Call? {
        val tag = prop.component().takeIf { it.startsWith('<') }?.trim('<', '>') ?: return null
        val host = targets.byTag(tag)
        return Call({ "${host.code}.script().setAttribute(${dialect.literal(attribute)}, ${dialect.literal(text)})" }) {
            host.find(it).script().setAttribute(attribute, text)
        }
    }

    /** The code for the constant that declares the prop. */
    private fun constant(): String? {
        val owner = subject.entry.owner
        val others = (owner.classLoader as? SnippetLoader)?.run { names.map(::loadClass) }.orEmpty()
        return (listOf(owner) + others).asSequence()
            .filter { it.canonicalName != null && !it.isPrivate }
            .flatMap { it.declaredFields.asList() }
            .find { it.type == Prop::class.java && Modifier.isStatic(it.modifiers) && it.isReachable && declares(it) }
            ?.let(dialect::name)
    }

    /** A Kotlin property's field is private, and its getter need not be. */
    private val Field.isReachable: Boolean
        get() {
            val isNear = declaringClass.packageName == subject.entry.owner.packageName
            return Modifier.isPublic(modifiers) || (isNear && !Modifier.isPrivate(modifiers)) ||
                declaringClass.methods.any { it.name.equals("get$name", ignoreCase = true) }
        }

    /** Props are told apart by identity, and a component refuses one that is not its own. */
    private fun declares(field: Field) = runCatching {
        @Suppress("UNCHECKED_CAST")
        val declared = field.apply { trySetAccessible() }[null] as Prop<Any?>
        (subject.plainNode as Component).with(declared, prop.parse(text))
        declared.name() == prop.name()
    }.getOrDefault(false)
}
