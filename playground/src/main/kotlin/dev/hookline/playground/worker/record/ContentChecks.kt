package dev.hookline.playground.worker.record

import dev.hookline.test.dom.Role
import dev.hookline.test.dom.internal.host.HostedElement

/** Beyond so many, texts are checked as the one text of the element around them. */
private const val MOST_TEXTS = 8
private const val MOST_ITEMS = 50

private val ITEM_ROLES =
    setOf(Role.LISTITEM, Role.OPTION, Role.ROW, Role.ARTICLE, Role.MENUITEM, Role.TAB, Role.TREEITEM)

/** That one of these has opened is news in itself. */
private val LAYER_ROLES = setOf(Role.DIALOG, Role.ALERTDIALOG, Role.MENU, Role.TABPANEL)

/** Checks which elements and texts a step has brought, taken away or put in another order. */
internal class ContentChecks(
    private val change: PageChange,
    private val probes: PageProbes,
    private val targets: Targets,
) {
    private val before = change.before
    private val now = change.now

    /** The roles whose items are checked as one list, since more has changed than the text of one of them. */
    private val lists = ITEM_ROLES.filter { role ->
        val items = now.keys.filter { now.getValue(it).role == role }
        val rewordedItems = change.reworded.mapNotNull { itemAround(it, setOf(role)) }.distinct()
        val formerItems = before.keys.filter { before.getValue(it).role == role }
        items.size <= MOST_ITEMS && (items != formerItems || rewordedItems.size > 1)
    }.toSet()

    private val reworded = (change.reworded + change.appeared.filter { now.getValue(it).text.isNotEmpty() })
        .filter { itemAround(it, lists) == null }

    private val rearranged = change.rearranged.filter { parent ->
        itemAround(parent, lists) == null && now.getValue(parent).children.any { now.getValue(it).role !in lists }
    }

    private val departures = change.departures.filter { before.getValue(it).role !in lists }

    fun all(): List<Check> {
        val isSweeping = reworded.size > MOST_TEXTS || departures.size > MOST_TEXTS
        val emptied = departures.mapNotNull { before.getValue(it).parent }
        val wholes = if (isSweeping) listOf(change.around(reworded + rearranged + emptied)) else rearranged
        fun isInWhole(element: HostedElement) = change.upFrom(element).any { it in wholes }
        val texts = reworded.filterNot(::isInWhole)
        // The text of a whole takes in what is hidden, so it does not tell that something has been shown.
        val arrivals = change.arrivals.filter { root ->
            val isToldByText = now.getValue(root).role !in LAYER_ROLES && texts.any { root in change.upFrom(it) }
            itemAround(root, lists) == null && !isToldByText
        }
        return arrivals.take(MOST_TEXTS).map(::presence) +
            lists.map(probes::textsOf) +
            texts.map(::text) +
            wholes.map(probes::textOf) +
            departures.take(MOST_TEXTS).map(::absence)
    }

    private fun itemAround(element: HostedElement, roles: Set<Role>) =
        change.upFrom(element).find { now[it]?.role in roles }

    private fun text(element: HostedElement): Check {
        val text = now.getValue(element).text
        val isTelling = before.values.none { it.text == text } && now.values.count { it.text == text } == 1
        val isNew = element !in before
        val role = now.getValue(element).role?.takeIf { isNew && element.name() == text }
        return role?.let { probes.countOf(it, text) } ?: when {
            targets.isKnownByRole(element) && now.getValue(element).children.isEmpty() -> probes.textOf(element)
            text.isNotEmpty() && (isTelling || isNew) -> probes.countOf(text, element)
            else -> probes.textOf(element)
        }
    }

    private fun presence(element: HostedElement) =
        now.getValue(element).role?.let { probes.countOf(it, element.name()) } ?: probes.visibility(element, true)

    /** By its role or a text if it had one that has become rarer, and otherwise by its markup. */
    private fun absence(element: HostedElement): Check {
        val look = before.getValue(element)
        val text = change.formerSubtree(element).map { before.getValue(it).text }.find { text ->
            text.isNotEmpty() && before.values.count { it.text == text } > now.values.count { it.text == text }
        }
        val byRole = look.role?.takeIf { role -> role !in PROSE && now.values.none { it.role == role } }
            ?.let { probes.countOf(it) }
        val label = look.attributes["aria-label"] ?: look.attributes["alt"]
        val byLabel = if (label == null || look.role == null) null else probes.countOf(look.role, label)
        return byRole ?: text?.let { probes.countOf(it) } ?: byLabel ?: absenceOfMarkup(element, look)
    }

    private fun absenceOfMarkup(element: HostedElement, look: Look): Check {
        if (change.isOnPage(element)) return probes.visibility(element, false)
        val selector = element.classSelector ?: element.tagSelector
        return selector?.let(probes::countOfCss) ?: probes.textOf(checkNotNull(look.parent))
    }
}
