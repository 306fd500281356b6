package dev.hookline.playground.live

import dev.hookline.internal.engine.Observer
import dev.hookline.test.dom.internal.page.LiveElement

/** What a [LiveSession]'s owner may hear of, beyond the engine's steps. Called on the session's scheduler. */
internal interface Watcher : Observer {
    /** [report] is about to be played. [element] finds what its ids stand for, unless that has gone. */
    fun playing(report: FromBrowser, element: (Int?) -> LiveElement?) {}

    /** A listener threw, which the component outlives. */
    fun listenerThrew(error: Throwable) {}
}
