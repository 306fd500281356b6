package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.Part
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.code.partsOf
import dev.hookline.test.Harness
import dev.hookline.test.HookHarness
import dev.hookline.test.dom.EventLog
import dev.hookline.test.dom.Screen

/** What a test has in hand while it is rehearsed: a real harness, on which a fresh [subject] is mounted. */
internal class Stage(val subject: Subject, val harness: Harness) {
    val screen get() = harness as Screen

    val logs = HashMap<Emissions.Log, EventLog<*>>()

    /** Whether a [Target] may move on to its next finder. It must not while the page is known to be different. */
    var allowsOtherFinders = true

    /** How to take back each such move. */
    val finderChanges = ArrayList<() -> Unit>()

    fun part(name: String): Part = partsOf((harness as HookHarness<*>).current()).first { it.name == name }

    /** Waits for other threads, and fails if they do not make [condition] true. */
    fun await(condition: () -> Boolean) {
        if (harness is HookHarness<*>) harness.await { condition() } else screen.await(condition)
    }

    fun <T> withSameFinders(work: () -> T): T {
        allowsOtherFinders = false
        try {
            return work()
        } finally {
            allowsOtherFinders = true
        }
    }
}
