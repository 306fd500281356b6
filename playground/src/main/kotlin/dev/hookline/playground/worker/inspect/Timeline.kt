package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Rendered
import dev.hookline.playground.protocol.RenderedComponent
import dev.hookline.test.internal.inspect.Inspector
import dev.hookline.test.internal.inspect.Inspector.TracedStep

private const val MOST_RENDERS = 200

/** Of components, effects or loads in one entry. */
private const val MOST_LISTED = 50

/** Of all pictures together, in characters. */
private const val PICTURES_LENGTH = 8_000_000

/** The latest commits: why each came, what it ran, and a picture of the page after it. It keeps only text. */
internal class Timeline(private val inspector: Inspector) {
    private val unsent = ArrayDeque<Rendered>()
    private val pictures = LinkedHashMap<Int, List<String>>()
    private var picturesLength = 0L
    private var seq = 0
    private var lastTaken = 0

    /** Makes an entry of the steps since the last one. False if there were none. */
    fun commit(atMillis: Long, picture: () -> List<String>): Boolean {
        val steps = inspector.takeSteps()
        if (steps.isEmpty()) return false
        val (effects, others) = steps.partition { it.kind() == TracedStep.Kind.EFFECT }
        val components = others.groupBy { it.component() }.map { (component, own) ->
            val notes = own.filter { it.kind() == TracedStep.Kind.NOTE }.map { it.text() }
            RenderedComponent(component.name(), notes.distinct())
        }
        unsent += Rendered(
            ++seq,
            atMillis,
            components.shortened { RenderedComponent(it, emptyList()) },
            effects.map { it.text() }.shortened { it },
            inspector.pendingLoads().shortened { it },
        )
        if (unsent.size > MOST_RENDERS) unsent.removeFirst()
        keep(picture())
        return true
    }

    /** The entries since the last call. */
    fun takeNew(): List<Rendered> {
        val entries = ArrayList<Rendered>()
        for (entry in unsent) {
            entries += entry.copy(dropped = entry.seq - lastTaken - 1)
            lastTaken = entry.seq
        }
        unsent.clear()
        return entries
    }

    fun picture(seq: Int): List<String>? = pictures[seq]

    private fun keep(picture: List<String>) {
        pictures[seq] = picture
        picturesLength += picture.sumOf { it.length }
        while (pictures.size > MOST_RENDERS || picturesLength > PICTURES_LENGTH) {
            picturesLength -= pictures.remove(pictures.keys.first()).orEmpty().sumOf { it.length }
        }
    }
}

/** The first few, and an item that counts the [rest]. */
private fun <T> List<T>.shortened(rest: (String) -> T): List<T> =
    if (size > MOST_LISTED) take(MOST_LISTED) + rest("and ${size - MOST_LISTED} more") else this
