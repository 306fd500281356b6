package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.HostedWindow

/** The browser reads the clipboard, or keeps a widget's keys from scrolling, only for a listener. */
private val PREPARED_EVENTS = setOf("paste", "keydown")

/** Tells the browser what has listeners, where that changes what it sends or prevents. */
internal class Listening(private val window: HostedWindow, private val mirror: Mirror, onDemand: Set<String>) {
    private val ofInterest = onDemand + PREPARED_EVENTS
    private var told = Change.Listen(emptySet(), emptySet())
    private var menuOwners = emptySet<Int>()

    fun takeChanges(): List<Change> {
        val outside = window.listenedTypes().filterTo(HashSet()) { it in REPORTED_EVENTS || it in WINDOW_EVENTS }
        val types = HashSet(outside)
        val owners = HashSet<Int>()
        for ((id, element) in mirror.mirrored) {
            val own = element.listenedTypes()
            types += own
            if ("contextmenu" in own && id != BODY_ID) owners += id
        }
        types.retainAll(ofInterest)
        if (types.any(DRAG_EVENTS::contains)) types += DRAG_EVENTS

        val changes = ArrayList<Change>()
        val now = Change.Listen(types, outside)
        if (now != told) changes += now
        (owners - menuOwners).mapTo(changes) { Change.OwnsMenu(it, true) }
        (menuOwners - owners).filter(mirror.mirrored::containsKey).mapTo(changes) { Change.OwnsMenu(it, false) }
        told = now
        menuOwners = owners
        return changes
    }
}
