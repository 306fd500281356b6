package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.HostListener
import dev.hookline.test.dom.internal.host.HostedElement

/** What the owner of a [MirrorSession] may hear of. Called on the session's scheduler. */
internal interface SessionListener : HostListener {
    /** [report] is about to be played. [element] finds what its ids stand for, unless that has gone. */
    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {}

    override fun listenerThrew(error: Throwable) {}

    override fun failedLate(error: Throwable) {
        val thread = Thread.currentThread()
        thread.uncaughtExceptionHandler.uncaughtException(thread, error)
    }
}
