package dev.hookline.playground.worker

import dev.hookline.html.Node
import dev.hookline.playground.protocol.PropControl
import dev.hookline.playground.protocol.PropItem
import dev.hookline.playground.protocol.Props
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.Subject
import dev.hookline.test.internal.inspect.DeclaredProp
import dev.hookline.test.internal.inspect.InspectedComponent
import dev.hookline.test.internal.text.ValueText

private const val CHOICES = "one of "

/** The controls for the shown component's props. They hold text, which means the same to the next edit's classes. */
internal class PropControls {
    /** By the names of the component and of the prop. */
    private val texts = HashMap<Pair<String, String>, String>()
    private val refusals = HashMap<Pair<String, String>, String>()

    /** Sets a control, or clears it for null. If the prop cannot take the text, its control says why. */
    fun set(subject: Subject, name: String, text: String?): Boolean {
        val prop = subject.props.find { it.name() == name && it.attribute() != null }
            ?: throw Refusal("The preview has no prop named \"$name\" that text can set.")
        try {
            text?.let(prop::parse)
        } catch (unfit: IllegalArgumentException) {
            refusals[prop.key] = unfit.message.orEmpty()
            return false
        }
        refusals -= prop.key
        texts.compute(prop.key) { _, _ -> text }
        return true
    }

    fun clear() {
        texts.clear()
        refusals.clear()
    }

    /** A prop that the component has set ignores being given the same value again, and a control must not. */
    fun enforce(name: String, component: InspectedComponent) {
        val prop = component.props().find { it.name() == name } ?: return
        if (component.valueOf(prop) != prop.given()) component.set(prop, prop.given())
    }

    fun applyTo(subject: Subject): Node =
        settings(subject).fold(subject.node) { node, setting -> setting.prop.passTo(node, setting.value) }

    /** @param shown the subject's component, unless its run has ended */
    fun describe(subject: Subject, shown: InspectedComponent?): Props = Props(
        subject.props.map { prop ->
            val control = controlFor(prop)
            val options = if (control == PropControl.SELECT) prop.expectedText().removePrefix(CHOICES) else null
            val setting = settingOf(prop)
            val value = if (shown != null) shown.valueOf(prop) else setting?.value ?: prop.given()
            val text = setting?.takeIf { it.value == value }?.text
                ?: value?.let { if (it is Boolean) "$it" else prop.print(it) ?: ValueText.show(it) }
            PropItem(prop.name(), control, options?.split(", ").orEmpty(), text, setting != null, refusals[prop.key])
        },
    )

    class Setting(val prop: DeclaredProp, val text: String, val value: Any?)

    /** The props that a control overrides. */
    fun settings(subject: Subject) = subject.props.mapNotNull(::settingOf)

    /** Text that a prop does not take, since an edit changed its type, is passed over. */
    private fun settingOf(prop: DeclaredProp): Setting? {
        val text = texts[prop.key]
        if (text == null || prop.attribute() == null) return null
        return runCatching { Setting(prop, text, prop.parse(text)) }.getOrNull()
    }
}

private val DeclaredProp.key get() = component() to name()

private val Subject.props get() = DeclaredProp.of(plainNode)

/** A declaration keeps no type, but its parser shows one. */
private fun controlFor(prop: DeclaredProp): PropControl {
    fun parsed(text: String) = runCatching { prop.parse(text) }.getOrNull()
    return when {
        prop.attribute() == null -> PropControl.NONE
        prop.expectedText().startsWith(CHOICES) -> PropControl.SELECT
        parsed("true") is Boolean -> PropControl.CHECKBOX
        parsed("1") is Number -> PropControl.NUMBER
        prop.expectedText().startsWith("a JSON ") -> PropControl.JSON
        else -> PropControl.TEXT
    }
}
