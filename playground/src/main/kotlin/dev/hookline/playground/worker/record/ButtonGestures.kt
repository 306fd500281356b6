package dev.hookline.playground.worker.record

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.Measure
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.internal.host.HostedElement
import kotlin.math.hypot

private const val LEFT_BUTTON = 0
private const val RIGHT_BUTTON = 2

/** A press that moves less is still a click. */
private const val DRAG_PIXELS = 4

/** What the mouse's buttons do: clicks of each kind, holding, and dragging. */
internal class ButtonGestures(private val book: Notebook, private val boxOf: (HostedElement) -> Measure?) {
    /** A press of the left button, which counts as a click until it turns out to be more. */
    private class Press(val aim: Aim, val action: Action) {
        var isDown = true
        var isHtmlDrag = false

        /** Whether its click, if one follows, is in the script already. */
        var explainsClick = true
        var over: HostedElement? = null
    }

    private val script = book.script
    private val verbs = book.verbs
    private var press: Press? = null
    private var pressBefore: Press? = null

    val isDown get() = press?.isDown == true

    /** The last press has turned out to be a choice in a control. */
    fun forget() {
        press?.isDown = false
        press?.explainsClick = true
    }

    fun playing(event: FromBrowser.Event, target: HostedElement) {
        val press = press
        when (event.type) {
            "pointerdown" -> down(event, aim(event, target))
            "pointerup" -> if (press?.isDown == true) up(press, aim(event, target))
            "pointercancel" -> if (press?.isHtmlDrag == false) press.isDown = false
            "pointerover" -> if (event.mouse?.buttons == 0 && press?.isHtmlDrag == false) press.isDown = false
            "keydown" -> if (press?.isHtmlDrag == false && event.key !in MODIFIERS) this.press = null
            "click" -> if (event.cause == null) clicked(event, target)
            "dblclick" -> if (book.isHeard(target, "dblclick")) doubleClicked(target)
            "contextmenu" -> if (press?.isDown == true) menuOpened(press)
            "dragstart" -> press?.isHtmlDrag = true
            "dragenter", "dragover" -> press?.over = target
            "drop" -> dropped(event, aim(event, target))
            "dragend" -> if (press?.isDown == true) abandoned(press)
        }
    }

    private fun aim(event: FromBrowser.Event, target: HostedElement) = Aim(book, event, target, boxOf)

    private fun down(event: FromBrowser.Event, aim: Aim) {
        pressBefore = press
        press = null
        when (event.mouse?.button ?: LEFT_BUTTON) {
            LEFT_BUTTON -> press = Press(aim, click(event, aim)).also { script.add(it.action, Need.DOUBTFUL) }
            RIGHT_BUTTON -> script.add(rightClick(aim), needOf(book.isHeard(aim.hit, "contextmenu")))
            else -> script.add(action("the middle click on", aim), Need.DOUBTFUL)
        }
    }

    private fun click(event: FromBrowser.Event, aim: Aim): Action {
        val held = MODIFIERS.filter(event.modifiers::contains).joinToString("+")
        val plain = listOf(aim.target, aim.exactTarget).distinct().map { listOf(verbs.click(it, held)) }
        val exact = aim.approach()?.plus(listOf(verbs.pointerDown(aim.exactTarget), verbs.pointerUp(aim.exactTarget)))
        val title = "the click on ${aim.target.title}"
        return Action(Kind.CLICK, title, plain + listOfNotNull(exact), aim.element, aim.target, held)
    }

    private fun rightClick(aim: Aim) = action("the right click on", aim, listOf(verbs.rightClick(aim.target)))

    /** On a Mac, a click with Control is a right click. */
    private fun menuOpened(press: Press) {
        script.amend(press.action, rightClick(press.aim))
        this.press = null
    }

    private fun up(press: Press, to: Aim) {
        press.isDown = false
        val from = press.aim
        val isDrag = hypot(to.x - from.x, to.y - from.y) >= DRAG_PIXELS && !from.element.controlKind().isField &&
            (to.element != from.element || book.isHeard(from.hit, "pointermove", "mousemove"))
        val step = script.stepOf(press.action)
        when {
            isDrag -> dragged(press, to, Need.DOUBTFUL)

            step === script.current ->
                if (book.isHeard(to.hit, "pointerup", "mouseup") && script.hasChanged) released(press, to)

            step != null && (step.hasChanged || step.wasActive) -> released(press, to)

            // A timer fired while the button was down, and the press itself did nothing.
            else -> {
                script.cancel(press.action)
                script.add(press.action, Need.DOUBTFUL)
            }
        }
    }

    /** The page did something while the button was held, so the press and the release are two steps. */
    private fun released(press: Press, to: Aim, moves: List<Call> = emptyList()) {
        val from = press.aim
        val down = listOf(verbs.pointerDown(from.target))
        val exact = from.approach()?.plus(verbs.pointerDown(from.exactTarget))
        script.amend(press.action, action("pressing the mouse on", from, down, exact))
        script.add(action("releasing the mouse on", to, moves + verbs.pointerUp(to.target)), Need.SURE)
    }

    private fun dragged(press: Press, to: Aim, need: Need) {
        val from = press.aim
        if (script.last !== press.action) return released(press, to, listOf(verbs.pointerMove(to.target)))
        val isWithin = to.element == from.element
        val direct = listOf(verbs.dragTo(from.target, to.target)).takeUnless { isWithin }
        val stepwise = listOf(verbs.pointerDown(from.target), verbs.pointerMove(to.target), verbs.pointerUp(to.target))
        // An element that follows the mouse has moved, so places count from where the press was.
        val onwards = if (isWithin) listOfNotNull(from.moveTo(to.x, to.y)) else to.approach().orEmpty()
        val release = verbs.pointerUp(if (isWithin) from.exactTarget else to.exactTarget)
        val exact = from.approach()?.let { it + verbs.pointerDown(from.exactTarget) + onwards + release }
        script.amend(press.action, action("dragging", from, direct, stepwise, exact), need)
    }

    private fun dropped(event: FromBrowser.Event, on: Aim) {
        val press = press?.takeIf { it.isDown && it.isHtmlDrag }
        val files = event.transfer.files.map { it.file }
        if (press != null) {
            press.isDown = false
            dragged(press, on, Need.SURE)
        } else {
            val calls = listOf(verbs.dropFiles(on.target, files)).takeIf { files.isNotEmpty() }
            script.add(action("dropping something on", on, calls), Need.SURE)
        }
    }

    /** An HTML drag has ended with no drop. */
    private fun abandoned(press: Press) {
        press.isDown = false
        val from = press.aim
        val over = press.over?.takeIf { it != from.hit }?.let(book.targets::of) ?: book.targets.body
        val calls = listOf(verbs.pointerDown(from.target), verbs.pointerMove(over), verbs.press(null, "Escape"))
        script.amend(press.action, action("dragging", from, calls, calls + verbs.pointerUp(over)), Need.DOUBTFUL)
    }

    private fun clicked(event: FromBrowser.Event, target: HostedElement) {
        val press = press?.takeIf { it.explainsClick }
        val aim = press?.aim ?: aim(event, target)
        val isChoice = target.closest { it.`is`("select") } != null
        val need = needOf(!isChoice && (aim.isOnControl || book.isHeard(target, "click")))
        when {
            press != null -> if (script.last === press.action) script.amend(press.action, press.action, need)

            // The space bar clicks when it is released, and assistive technology with no press at all.
            script.last.kind != Kind.PRESS || script.last.text != "Space" -> script.add(click(event, aim), need)
        }
        press?.isDown = false
        press?.explainsClick = false
    }

    /** Two clicks stay two steps, unless both were on one element and nothing came between them. */
    private fun doubleClicked(target: HostedElement) {
        val second = press?.takeIf { it.action === script.last } ?: return
        val afterClick = second.action.ways.first() + verbs.dispatch(book.targets.of(target), "dblclick")
        script.amend(second.action, action("the double click on", second.aim, afterClick))
        val first = pressBefore?.takeIf { it.aim.element == second.aim.element } ?: return
        val both = listOf(verbs.doubleClick(first.aim.target))
        script.mergeLast { earlier ->
            action("the double click on", first.aim, both, first.action.ways.first() + afterClick)
                .takeIf { earlier.action === first.action }
        }
    }

    private fun needOf(isMeant: Boolean) = if (isMeant) Need.SURE else Need.DOUBTFUL

    private fun action(verb: String, aim: Aim, vararg ways: List<Call>?) =
        Action(Kind.OTHER, "$verb ${aim.target.title}", ways.filterNotNull(), aim.element)
}
