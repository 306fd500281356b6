package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.Edit
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.appliedTo
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement

/**
 * Keys, and the edits of text that come with or without them. A test's caret is not where a click put the user's, so
 * each edit has a second way, which replaces the field's whole text.
 */
internal class KeyGestures(private val book: Notebook) {
    private val script = book.script
    private val verbs = book.verbs

    /** The step of the key or paste whose edit may still come. */
    private var opening: Step? = null

    /** The presses of keys that are down, by the key's code. */
    private val held = HashMap<String, Action>()

    fun playing(event: FromBrowser.Event, target: HostedElement) {
        when (event.type) {
            "keydown" -> down(event, target)
            "keyup" -> up(event, target)
            "paste" -> event.transfer.texts["text/plain"]?.let { pasted(target, it) }
            "input" -> if (target.controlKind() == ControlKind.TEXT_FIELD) edited(event, target)
        }
    }

    private fun down(event: FromBrowser.Event, element: HostedElement) {
        val keys = keysOf(event)
        val isField = element.controlKind() == ControlKind.TEXT_FIELD
        val character = if (event.key == "Enter" && element.`is`("textarea")) "\n" else event.key
        val isPlain = event.modifiers.all { it == "Shift" && character != "\n" }
        val followsRelease = !isField && book.isHeard(element, "keyup")
        opening = null
        when {
            isField && isPlain && character.isOneKey(element) -> typed(element, character)

            // Dead keys and an input method's are unknown to test-dom. What they write is recorded as an edit.
            !book.page.replay().canPress(keys) -> return

            event.key in MODIFIERS -> {
                val isHeard = !isField && book.isHeard(element, "keydown", "keyup")
                if (isHeard && !event.repeat) hold(event, holding(keys), Need.DOUBTFUL)
                return
            }

            event.repeat && followsRelease && event.code in held -> {
                held[event.code]?.let { script.amend(it, holding(it.text)) }
                hold(event, holding(keys), Need.SURE)
            }

            else -> hold(event, press(element, keys), Need.SURE)
        }
        opening = script.current
    }

    private fun hold(event: FromBrowser.Event, action: Action, need: Need) {
        script.add(action, need)
        held[event.code] = action
    }

    /** A press becomes two steps if the page did something while the key was down, and listens for its release. */
    private fun up(event: FromBrowser.Event, element: HostedElement) {
        opening = null
        val action = held.remove(event.code) ?: return
        val step = script.stepOf(action) ?: return
        val isLast = step === script.current
        val hasChanged = if (isLast) script.hasChanged else step.hasChanged
        val isFollowed = element.controlKind() != ControlKind.TEXT_FIELD && book.isHeard(element, "keyup")
        val isSplit = when {
            event.key in MODIFIERS -> hasChanged
            action.kind == Kind.PRESS -> isFollowed && (hasChanged || !isLast)
            else -> true
        }
        if (!isSplit) return
        script.amend(action, holding(action.text))
        val ways = listOf(listOf(verbs.keyUp(action.text)))
        script.add(Action(Kind.PRESS, "releasing ${action.text}", ways, text = action.text), Need.SURE)
    }

    private fun keysOf(event: FromBrowser.Event): String {
        val key = if (event.key == " ") "Space" else event.key
        return (MODIFIERS.filter { it in event.modifiers && it != key } + key).joinToString("+")
    }

    private fun holding(keys: String) =
        Action(Kind.OTHER, "holding $keys", listOf(listOf(verbs.keyDown(keys))), text = keys)

    private fun press(element: HostedElement, keys: String): Action {
        val target = book.targets.of(element)
        val hasFocus = element == book.page.focused() || element.`is`("body")
        val ways = listOfNotNull(verbs.press(null, keys).takeIf { hasFocus }, verbs.press(target, keys))
        return Action(Kind.PRESS, "pressing $keys", ways.map(::listOf), element, target, keys)
    }

    private fun typed(field: HostedElement, text: String) {
        val kind = if (field == book.page.focused()) Kind.TYPE else Kind.TYPE_WITH_CLICK
        script.add(typing(kind, field, book.targets.of(field), text), Need.SURE)
        script.mergeLast { step ->
            val earlier = step.action
            val target = earlier.target?.takeIf { earlier.element == field }
            when {
                target == null -> null

                earlier.kind == Kind.TYPE || earlier.kind == Kind.TYPE_WITH_CLICK ->
                    typing(earlier.kind, field, target, earlier.text + text)

                // Typing into an element begins with a click of its own.
                step.onlyFocuses -> typing(Kind.TYPE_WITH_CLICK, field, target, text)

                else -> null
            }
        }
    }

    private fun typing(kind: Kind, field: HostedElement, target: Target, text: String): Action {
        val usual = listOf(verbs.type(target.takeIf { kind == Kind.TYPE_WITH_CLICK }, text))
        val ways = listOf(usual, listOf(verbs.focus(target), verbs.type(null, text)))
        return Action(kind, "typing into ${target.title}", ways, field, target, text)
    }

    private fun pasted(element: HostedElement, text: String) {
        val target = book.targets.of(element)
        val ways = listOf(listOf(verbs.paste(target, text)))
        replaceOpening(Action(Kind.OTHER, "pasting into ${target.title}", ways, element, target))
        opening = script.current
    }

    private fun edited(event: FromBrowser.Event, field: HostedElement) {
        val edit = event.edits.filterIsInstance<Edit.Value>().firstOrNull() ?: return
        val after = edit.appliedTo(field)
        val cause = opening?.takeIf { it === script.current && it.action.element == field }?.action
        val isInsertion = event.inputType == "insertText" || event.inputType == "insertFromPaste"
        if (cause == null || (cause.kind == Kind.PRESS && isInsertion)) inserted(field, after, event.inputType)
        opening = null
        val action = script.last
        val whole = verbs.replaceText(action.target ?: return, after)
        script.amend(action, action.withWay(whole))
    }

    /** An edit that no key of a test's would make, as from the clipboard, a menu or an input method. */
    private fun inserted(field: HostedElement, after: String, inputType: String) {
        val before = field.value()
        val added = after.removePrefix(before).takeIf { after.startsWith(before) && it.isNotEmpty() }
        val target = book.targets.of(field)
        when {
            added == null -> replaceOpening(Action(Kind.OTHER, "editing ${target.title}", emptyList(), field, target))

            added.isOneKey(field) && inputType != "insertFromPaste" -> {
                // Such as Alt with a letter on a Mac, which the typing stands for.
                opening?.action?.let(script::cancel)
                typed(field, added)
            }

            else -> pasted(field, added)
        }
    }

    private fun replaceOpening(action: Action) {
        val press = opening?.takeIf { it === script.current && it.action.kind == Kind.PRESS }
        if (press == null) script.add(action, Need.SURE) else script.amend(press.action, action)
    }
}

private fun String.isOneKey(field: HostedElement) =
    codePointCount(0, length) == 1 && (!this[0].isISOControl() || (this == "\n" && field.`is`("textarea")))

private val Step.onlyFocuses
    get() = action.kind in setOf(Kind.CLICK, Kind.FOCUS) && action.text.isEmpty() && !hasChanged && !wasActive
