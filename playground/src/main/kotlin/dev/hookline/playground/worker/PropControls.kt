package dev.hookline.playground.worker

import dev.hookline.html.Node
import dev.hookline.internal.node.ComponentSpec
import dev.hookline.internal.node.ComponentType
import dev.hookline.internal.node.PropSpec
import dev.hookline.playground.protocol.PropControl
import dev.hookline.playground.protocol.PropItem
import dev.hookline.playground.protocol.Props
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.state.given

private const val CHOICES = "one of "

/** The controls for the shown component's props. They hold text, which means the same to the next edit's classes. */
internal class PropControls {
    /** By the names of the component and of the prop. */
    private val texts = HashMap<Pair<String, String>, String>()

    /** Sets a control, or clears it for null. Text that the prop cannot take is refused. */
    fun set(subject: Subject, name: String, text: String?) {
        val type = subject.spec?.type
        val prop = type?.props?.find { it.name == name && it.attribute != null }
            ?: throw Refusal("The preview has no prop named \"$name\" that text can set.")
        try {
            prop.parse(type, text)
        } catch (unfit: IllegalArgumentException) {
            throw Refusal(unfit.message.orEmpty())
        }
        texts.compute(type.name to name) { _, _ -> text }
    }

    fun applyTo(subject: Subject): Node {
        val spec = subject.spec ?: return subject.node
        return settings(spec).fold(spec) { node, setting -> node.withValue(setting.index, setting.value) } as Node
    }

    fun describe(subject: Subject): Props {
        val spec = subject.spec ?: return Props(emptyList())
        val set = settings(spec).associate { it.index to it.text }
        return Props(
            spec.type.props.mapIndexed { index, prop ->
                val control = controlFor(prop)
                val options = prop.attribute?.expected()?.takeIf {
                    control == PropControl.SELECT
                }?.removePrefix(CHOICES)
                val text = set[index] ?: spec.given(index)?.let { if (it is Boolean) "$it" else prop.print(it) }
                PropItem(prop.name, control, options?.split(", ").orEmpty(), text)
            },
        )
    }

    /** The attributes with which a test gives the props what the controls do. */
    fun attributes(subject: Subject): Map<String, String> {
        requireRecordable(subject)
        return subject.spec?.let(::settings).orEmpty().associate { checkNotNull(it.prop.attribute).name() to it.text }
    }

    fun requireRecordable(subject: Subject) {
        val spec = subject.spec ?: return
        val stuck = settings(spec).find {
            spec.type.kind == ComponentType.Kind.HOSTLESS ||
                spec.values[it.index] !== PropSpec.UNSET
        }
        if (stuck != null) {
            throw Refusal(
                "A recording cannot set the ${stuck.prop} of ${spec.type}. Clear its control, and pass it with with(...) in preview().",
            )
        }
    }

    private class Setting(val index: Int, val prop: PropSpec, val text: String, val value: Any?)

    /** Text that a prop does not take, since an edit changed its type, is passed over. */
    private fun settings(spec: ComponentSpec) = spec.type.props.mapIndexedNotNull { index, prop ->
        val text = texts[spec.type.name to prop.name]?.takeIf { prop.attribute != null }
        text?.let { runCatching { Setting(index, prop, it, prop.parse(spec.type, it)) }.getOrNull() }
    }
}

private val Subject.spec get() = plainNode as? ComponentSpec

/** A declaration keeps no type, but its parser shows one. */
private fun controlFor(prop: PropSpec): PropControl {
    val attribute = prop.attribute ?: return PropControl.NONE
    fun parsed(text: String) = runCatching { attribute.parser().apply(text) }.getOrNull()
    return when {
        attribute.expected().startsWith(CHOICES) -> PropControl.SELECT
        parsed("true") is Boolean -> PropControl.CHECKBOX
        parsed("1") is Number -> PropControl.NUMBER
        attribute.expected().startsWith("a JSON ") -> PropControl.JSON
        else -> PropControl.TEXT
    }
}
