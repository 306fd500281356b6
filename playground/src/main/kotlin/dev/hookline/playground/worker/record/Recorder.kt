package dev.hookline.playground.worker.record

import dev.hookline.html.Event
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.record.Action.Kind
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

/** After so many timers in a row, each with its own checks, the rest become one wait. A steady ticker gets fewer. */
private const val MOST_WAITS_IN_A_ROW = 8
private const val MOST_TICKS_IN_A_ROW = 2

/**
 * Keeps a [script] of what is done to a [subject] which has just been mounted afresh on [page].
 *
 * @param activity counts renders and changes to timers
 * @param arrivals counts work from other threads
 */
internal class Recorder(
    subject: Subject,
    private val page: HostedPage,
    val dialect: Dialect,
    overrides: List<Override>,
    activity: () -> Long,
    arrivals: () -> Long,
) {
    val start = Start(subject, overrides, dialect)
    val verbs = Verbs(dialect, start.variable)
    private val targets = Targets(page.search(), dialect.language)
    private val emissions = Emissions(targets, dialect)
    private val hookCode = HookCode(subject.entry, dialect)
    private val observer = when {
        subject.isHook -> HookObserver(subject, hookCode, dialect)
        else -> PageObserver(page, targets, emissions, dialect)
    }
    val script = Script(observer) { Moment(observer.facts(), activity(), arrivals()) }
    private val gestures = Gestures(Notebook(page, script, targets, verbs), start).takeUnless { subject.isHook }

    init {
        subject.onAction = { action ->
            script.add(Action(Kind.OTHER, "calling ${action.name}", listOf(listOf(hookCode.call(action)))), Need.SURE)
        }
        setAfterRender(overrides)
    }

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        gestures?.playing(report, element)
    }

    fun emitted(origin: Any, event: Event<*>) {
        val element = page.search().elementAt(origin) ?: return
        emissions.add(element, event)?.let(script.current.logs::add)
    }

    /** The clock is about to move. */
    fun advancing(nanos: Long, endsAtTimer: Boolean) {
        script.add(waiting(Wait(nanos, endsAtTimer)), Need.SURE)
        val earlierWaits = script.runOf(Kind.WAIT) - 1
        script.mergeLast { earlier ->
            val wait = earlier.action.wait ?: return@mergeLast null
            val most = if (wait.lastNanos == nanos) MOST_TICKS_IN_A_ROW else MOST_WAITS_IN_A_ROW
            waiting(Wait(wait.nanos + nanos, endsAtTimer, nanos)).takeIf { !earlier.hasChanged || earlierWaits >= most }
        }
    }

    /** The props are about to change. */
    fun rerendering(overrides: List<Override>) {
        script.add(Action(Kind.OTHER, "changing a prop", listOf(listOf(start.rerender(overrides)))), Need.SURE)
        setAfterRender(overrides)
    }

    private fun setAfterRender(overrides: List<Override>) = overrides.filter { it.suffix == null }.forEach { override ->
        val ways = listOfNotNull(override.afterRender(targets)).map(::listOf)
        script.add(Action(Kind.OTHER, override.title, ways), Need.SURE)
    }

    private fun waiting(wait: Wait) =
        Action(Kind.WAIT, "the wait", listOf(listOf(verbs.advance(wait.nanos))), wait = wait)
}
