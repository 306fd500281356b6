package dev.hookline.playground.worker.record

import dev.hookline.test.dom.internal.host.HostedPage

/** Observes a page as its user would, and the events that its components emit. */
internal class PageObserver(
    private val page: HostedPage,
    private val targets: Targets,
    private val emissions: Emissions,
    dialect: Dialect,
) : Observer {
    private val probes = PageProbes(page.search(), targets, dialect)

    override fun facts() = Facts(looksOf(page), page.focused(), page.window().url(), emissions.counts())

    override fun checks(action: Action, before: Facts, now: Facts): List<Check> {
        val change = PageChange(before.looks, now.looks, page.body())
        val address = if (before.url == now.url) null else probes.address(now.url, before.url)
        return ContentChecks(change, probes, targets).all() +
            StateChecks(change, probes).all() +
            listOfNotNull(focus(action, before, now), address) +
            emissions.checks(before.emitted, now.emitted)
    }

    /** That a click or typing gives its own element the focus, or takes it from another, goes without saying. */
    private fun focus(action: Action, before: Facts, now: Facts): Check? {
        val focused = now.focused
        val former = before.focused?.takeIf { it in now.looks && action.kind in UNAIMED }
        val label = action.element?.closest { it.`is`("label") }
        return when {
            focused == before.focused || action.kind == Action.Kind.START -> null
            focused == null -> former?.let { probes.focus(it, false) }
            focused !in now.looks || action.element?.closest(focused::equals) != null -> null
            label != null && focused.closest(label::equals) != null -> null
            else -> probes.focus(focused, true)
        }
    }

    private companion object {
        val UNAIMED = setOf(Action.Kind.WAIT, Action.Kind.TYPE)
    }
}
