package dev.hookline.playground.mirror

import dev.hookline.html.Element
import kotlinx.serialization.Serializable

/** The most measures of one report. measures.js must share it. */
internal const val MAX_MEASURES = 256

/** An element's box and how far it is scrolled to the [left] and the [top], or the same of the window. */
@Serializable
internal data class Measure(
    val id: Int,
    val x: Double = 0.0,
    val y: Double = 0.0,
    val width: Double = 0.0,
    val height: Double = 0.0,
    val left: Double = 0.0,
    val top: Double = 0.0,
    val inView: Boolean? = null,
    val selection: Selection? = null,
) {
    init {
        require(width >= 0 && height >= 0) { "A size is negative." }
    }

    @Serializable
    data class Selection(val start: Int, val end: Int) {
        init {
            require(start in 0..end) { "A selection runs from $start to $end." }
        }

        fun forPage() = Element.Selection(start, end)
    }
}
