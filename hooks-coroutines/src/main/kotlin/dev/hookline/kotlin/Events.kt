package dev.hookline.kotlin

import dev.hookline.coroutines.launchReportingTimeOut
import dev.hookline.html.Element
import dev.hookline.html.Event
import dev.hookline.html.FormData
import dev.hookline.html.Handler
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.isActive

/**
 * A handler that can suspend. Each event starts a coroutine in this scope, so with `useCoroutineScope()` it is
 * cancelled at unmount, and what it throws goes to the nearest boundary. It runs at once until it first suspends,
 * which is the time to call `preventDefault()`.
 *
 * ```
 * val scope = useCoroutineScope()
 * html { button { onClick(scope.handler { api.save(draft) }); +"Save" } }
 * ```
 */
@Suppress("NOTHING_TO_INLINE") // Inlining gives each call a class of its own, which tells its element from siblings.
public inline fun <D> CoroutineScope.handler(
    noinline block: suspend CoroutineScope.(event: Event<D>) -> Unit,
): Handler<D> = object : Handler<D> {
    override fun handle(event: Event<D>) = launchHandler(event, block)
}

@PublishedApi
internal fun <D> CoroutineScope.launchHandler(event: Event<D>, block: suspend CoroutineScope.(Event<D>) -> Unit) {
    // An undispatched coroutine would start even in a scope that is cancelled.
    if (isActive) launchReportingTimeOut(CoroutineStart.UNDISPATCHED) { block(event) }
}

/** What a custom event carries. */
public val <D> Event<D>.detail: D
    get() = detail()

/** The name of the event, such as `click`. */
public val Event<*>.type: String
    get() = type()

/** Where the event happened. */
public val Event<*>.target: Element
    get() = target()

/** The element that this listener is on. */
public val Event<*>.currentTarget: Element
    get() = currentTarget()

/** Where the focus or the pointer came from or goes to, or a form's submitter. */
public val Event<*>.relatedTarget: Element?
    get() = relatedTarget()

/** The target's value. */
public val Event<*>.value: String
    get() = value()

/** The target's values: every choice of a multiple select. */
public val Event<*>.values: List<String>
    get() = values()

/** The data of the target's form. */
public val Event<*>.formData: FormData
    get() = formData()

/** The text that is being typed or pasted. */
public val Event<*>.data: String
    get() = data()

/** The key, such as `Enter`; empty for other events. */
public val Event<*>.key: String
    get() = key()

/** Whether Shift was held. */
public val Event<*>.shiftKey: Boolean
    get() = shiftKey()

/** Whether Control was held. */
public val Event<*>.ctrlKey: Boolean
    get() = ctrlKey()

/** Whether Alt was held. */
public val Event<*>.altKey: Boolean
    get() = altKey()

/** Whether Meta was held. */
public val Event<*>.metaKey: Boolean
    get() = metaKey()

/** The elements that the event passes, from the innermost out to the document and the window. */
public val Event<*>.composedPath: List<Element>
    get() = composedPath()

/** The button that submitted the form, if one did. */
public val Event<*>.submitter: Element?
    get() = submitter()

/** The mouse's buttons, place and wheel. */
public val Event<*>.mouse: Event.Mouse
    get() = mouse()

/** The key's code, whether it repeats, and the kind of edit. */
public val Event<*>.keyboard: Event.Keyboard
    get() = keyboard()

/** The data on the clipboard or of a drag. */
public val Event<*>.transfer: Event.Transfer
    get() = transfer()
