package dev.hookline.playground.worker.code

import dev.hookline.playground.protocol.PreviewKind

/**
 * A declaration that the playground can show, as its class file describes it.
 *
 * @property name what code in the same package would call it, such as `Card.previewEmpty`
 * @property member the field or the method of [className] that gives its value
 * @property holder the static field with the object to call a method on, unless the method is static
 */
internal class Preview(
    val name: String,
    val kind: PreviewKind,
    val className: String,
    val member: String,
    val form: Form,
    val returnsNode: Boolean = true,
    val holder: Holder? = null,
) {
    enum class Form { FIELD, GETTER, METHOD }

    class Holder(val className: String, val field: String)

    val simpleName: String get() = name.substringAfterLast('.')
}

/** The one called [name] if there is one, and otherwise the one that a reader of the file would expect. */
internal fun List<Preview>.choose(name: String?): Preview? = find { it.name == name }
    ?: find { it.kind == PreviewKind.PREVIEW && it.simpleName == "preview" }
    ?: find { it.kind == PreviewKind.PREVIEW && it.returnsNode }
    ?: findLast { it.kind == PreviewKind.COMPONENT && it.form != Preview.Form.METHOD }
    ?: findLast { it.kind == PreviewKind.HOOK }
    ?: find { it.kind != PreviewKind.TYPED }
    ?: lastOrNull()
