package dev.hookline.playground.worker.inspect

import dev.hookline.internal.engine.Observer.Step
import dev.hookline.internal.engine.Root
import dev.hookline.internal.engine.Scope
import dev.hookline.playground.protocol.Rendered
import dev.hookline.playground.protocol.RenderedComponent
import dev.hookline.test.internal.Pending
import dev.hookline.test.internal.Trace

private const val MOST_RENDERS = 200

/** Of components, effects or loads in one entry. */
private const val MOST_LISTED = 50

/** Of all pictures together, in characters. */
private const val PICTURES_LENGTH = 8_000_000

/** The latest commits: why each came, what it ran, and a picture of the page after it. It keeps only text. */
internal class Timeline {
    private val steps = ArrayList<Trace.Stepped>()
    private val unsent = ArrayDeque<Rendered>()
    private val pictures = LinkedHashMap<Int, List<String>>()
    private var picturesLength = 0L
    private var seq = 0
    private var lastTaken = 0

    fun add(step: Step, scope: Scope, subject: Any?, from: Any?, to: Any?) {
        steps += Trace.Stepped(step, scope, subject, from, to)
    }

    /** Makes an entry of the steps since the last one. False if there were none. */
    fun commit(atMillis: Long, root: Root, picture: () -> List<String>): Boolean {
        if (steps.isEmpty()) return false
        val (effects, renders) = steps.partition { it.step() == Step.EFFECT || it.step() == Step.CLEANUP }
        steps.clear()
        val components = renders.groupBy {
            it.scope()
        }.entries.toList().listed({ RenderedComponent(it, emptyList()) }) { (scope, own) ->
            RenderedComponent(scope.describe(), own.filter { it.step() != Step.RENDERED }.map { it.text() }.distinct())
        }
        unsent +=
            Rendered(
                ++seq,
                atMillis,
                components,
                effects.listed({
                    it
                }) { it.text() },
                Pending.loads(root).listed({ it }) { it },
            )
        if (unsent.size > MOST_RENDERS) unsent.removeFirst()
        keep(picture())
        return true
    }

    /** The entries since the last call. */
    fun takeNew(): List<Rendered> = unsent.map { entry ->
        entry.copy(dropped = entry.seq - lastTaken - 1).also { lastTaken = entry.seq }
    }.also { unsent.clear() }

    fun picture(seq: Int): List<String>? = pictures[seq]

    private fun keep(picture: List<String>) {
        pictures[seq] = picture
        picturesLength += picture.sumOf { it.length }
        while (pictures.size > MOST_RENDERS || picturesLength > PICTURES_LENGTH) {
            picturesLength -= pictures.remove(pictures.keys.first()).orEmpty().sumOf { it.length }
        }
    }
}

/** Describes the first few, and counts the [rest]. */
private fun <T, R> List<T>.listed(rest: (String) -> R, describe: (T) -> R): List<R> = take(MOST_LISTED).map(describe) +
    if (size > MOST_LISTED) listOf(rest("and ${size - MOST_LISTED} more")) else emptyList()
