package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.Edit
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.appliedTo
import dev.hookline.playground.mirror.isField
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement

private val MODIFIERS = listOf("Control", "Alt", "Meta", "Shift")

private val CLICKED_ROLES =
    setOf(Role.BUTTON, Role.LINK, Role.CHECKBOX, Role.RADIO, Role.SWITCH) +
        setOf(Role.TAB, Role.OPTION, Role.TREEITEM, Role.MENUITEM)

private const val BODY = "screen.get(byCss(\"body\"))"

/**
 * Tells from a browser's events what the user did, in test-dom's verbs. A gesture becomes a step at its first event,
 * when the page is still as a test would find it. Later events refine the step: a key press becomes typing.
 */
internal class Gestures(
    private val script: Script,
    private val finders: FinderWriter,
    private val dialect: Dialect,
    private val canPress: (keys: String) -> Boolean,
) {
    /** The press of a key or of the mouse whose outcome is still to come. */
    private var opening: Action? = null
    private var lastClick: Action? = null
    private var clickBeforeLast: Action? = null

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        when (report) {
            is FromBrowser.Focus -> if (report.cause == null) focus(element(report.target))
            is FromBrowser.Event -> event(report, element(report.target) ?: return, element)
            is FromBrowser.Toggled, is FromBrowser.OfWindow -> Unit
        }
    }

    private fun event(event: FromBrowser.Event, target: HostedElement, element: (Int?) -> HostedElement?) {
        when (event.type) {
            "pointerout" -> hover(element(event.related))
            "pointerover" -> hover(target)
            "pointerdown" -> pointerDown(event, target)
            "keydown" -> press(event, target)
            "click" -> if (event.cause == null) clicked(event, target)
            "dblclick" -> doubleClicked()
            "input" -> if (target.`is`("select")) chose(event, target, element) else edited(event, target)
        }
    }

    private fun pointerDown(event: FromBrowser.Event, target: HostedElement) {
        val action = click(event, target)
        clickBeforeLast = lastClick
        lastClick = action
        open(action)
    }

    private fun open(action: Action, isSure: Boolean = false) {
        script.add(action, isSure)
        opening = action
    }

    private fun action(kind: Kind, on: HostedElement?, vararg calls: String, argument: String = "") =
        Action(kind, on?.let(finders::expression) ?: BODY, on, argument, calls.asList())

    private fun focus(target: HostedElement?) =
        script.add(action(Kind.OTHER, target, if (target == null) ".click()" else ".focus()"), isSure = false)

    private fun hover(target: HostedElement?) {
        val over = target?.takeUnless { it.`is`("body") }?.let(::aimedAt)
        if (script.last?.isA(Kind.HOVER, over) != true) script.add(action(Kind.HOVER, over, ".hover()"), isSure = false)
    }

    private fun click(event: FromBrowser.Event, target: HostedElement): Action {
        val held = MODIFIERS.filter(event.modifiers::contains).joinToString("+")
        val aim = aimedAt(target).takeUnless { it.`is`("body") }
        return action(Kind.CLICK, aim, ".click(${if (held.isEmpty()) "" else dialect.literal(held)})", argument = held)
    }

    private fun clicked(event: FromBrowser.Event, target: HostedElement) {
        val aim = aimedAt(target)
        // The space bar clicks when it is released, and assistive technology with no press at all.
        val begun = opening?.takeIf { it === script.last && (it.kind == Kind.CLICK || it.argument == "Space") }
        val isChoice = aim.`is`("select") || aim.ancestor("select") != null
        when {
            isChoice || aim.isField -> return
            begun == null -> script.add(click(event, target), aim.isClickable)
            aim.isClickable -> script.amend(begun)
        }
        opening = null
    }

    /** The first click is a step of its own only if it changed something. */
    private fun doubleClicked() {
        val first = clickBeforeLast
        val second = lastClick
        if (first == null || second == null || second !== script.last) return
        fun both(click: Action) = Action(Kind.OTHER, click.receiver, calls = listOf(".doubleClick()"))
        script.amend(both(second))
        script.mergeLast { earlier, _ -> both(first).takeIf { earlier === first } }
    }

    private fun press(event: FromBrowser.Event, target: HostedElement) {
        if (event.key in MODIFIERS) return
        val key = if (event.key == " ") "Space" else event.key
        val keys = (MODIFIERS.filter(event.modifiers::contains) + key).joinToString("+")
        // Dead keys and an input method's are unknown to test-dom. What they write is recorded as an edit.
        if (!canPress(keys)) return
        open(action(Kind.PRESS, target, ".press(${dialect.literal(keys)})", argument = keys), isSure = key == "Enter")
    }

    /** Puts [action] in the place of the press on [control] that led to it. */
    private fun outcome(control: HostedElement, action: Action) {
        val begun = opening?.takeIf { it === script.last }
        val aim = begun?.element
        val explains = (aim == control || aim?.ancestor("select") == control) &&
            (begun.kind == Kind.PRESS || action.kind == Kind.PICK || control.`is`("select"))
        if (explains) {
            val receiver = if (aim == control) begun.receiver else action.receiver
            script.amend(Action(action.kind, receiver, control, action.argument, action.calls))
        } else {
            script.add(action, isSure = true)
        }
        opening = null
    }

    private fun chose(event: FromBrowser.Event, select: HostedElement, element: (Int?) -> HostedElement?) {
        val before = select.selectedOptions().toSet()
        val after = event.edits.filterIsInstance<Edit.Flag>().filter { it.on }.mapNotNull { element(it.id) }.toSet()
        fun call(verb: String, options: Set<HostedElement>) =
            options.takeIf { it.isNotEmpty() }?.joinToString(", ", ".$verb(", ")") { dialect.literal(it.value()) }
        val calls = listOfNotNull(
            call("deselect", before - after).takeIf { select.has("multiple") },
            call("select", after - before),
        )
        outcome(select, action(Kind.OTHER, select, *calls.toTypedArray()))
    }

    private fun edited(event: FromBrowser.Event, field: HostedElement) {
        val edit = event.edits.filterIsInstance<Edit.Value>().firstOrNull() ?: return
        if (field.controlKind() == ControlKind.PICKER) {
            val isSameDrag = opening == null
            outcome(field, action(Kind.PICK, field, ".pick(${dialect.literal(edit.value)})"))
            if (isSameDrag) {
                script.mergeLast { first, second -> if (first.isA(Kind.PICK, field)) second.from(first) else null }
            }
            return
        }
        val before = field.value()
        val after = edit.appliedTo(field)
        val added = after.removePrefix(before).takeIf { after.startsWith(before) }
        if (added != null && added.isOneKey(field)) return typed(field, added)
        val calls = when {
            after.isEmpty() -> listOf(".clear()")
            before.isEmpty() -> listOf(".paste(${dialect.literal(after)})")
            else -> listOf(".press(\"Control+a\")", ".paste(${dialect.literal(after)})")
        }
        val isBackspace =
            opening?.argument == "Backspace" && after == before.dropLast(1) && before.lastOrNull() in ' '..'~'
        val erasing = listOf(".press(\"Control+End\")", ".press(\"Backspace\")")
        outcome(field, action(Kind.OTHER, field, *(if (isBackspace) erasing else calls).toTypedArray()))
    }

    private fun typed(field: HostedElement, text: String) {
        fun typing(receiver: String, all: String) =
            Action(Kind.TYPE, receiver, field, all, listOf(".type(${dialect.literal(all)})"))
        outcome(field, typing(finders.expression(field), text))
        script.mergeLast { first, second ->
            when {
                first.isA(Kind.TYPE, field) -> typing(first.receiver, first.argument + second.argument)

                // Typing begins with a click of its own.
                first.isA(Kind.CLICK, field) -> second.from(first)

                else -> null
            }
        }
    }
}

/** This action, on the element as it was found for an [earlier] one. */
private fun Action.from(earlier: Action) = Action(kind, earlier.receiver, element, argument, calls)

private fun String.isOneKey(field: HostedElement) =
    codePointCount(0, length) == 1 && (!this[0].isISOControl() || (this == "\n" && field.`is`("textarea")))

private val HostedElement.isClickable
    get() = `is`("label") || `is`("summary") || role() in CLICKED_ROLES

/** What the user meant to hit: the button, for one, and not the icon inside it. */
private fun aimedAt(target: HostedElement) = target.closest { it.controlKind().isControl || it.isClickable } ?: target
