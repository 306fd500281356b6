// A coroutine as an effect. Its delay follows the playground's clock, which you can pause.

val CSS = """
    :host { display: block; text-align: center }
    [role=timer] { font-size: 4rem; font-weight: 700; font-variant-numeric: tabular-nums }
"""

val STOPWATCH = Component.named("stop-watch").styles(CSS).render {
    val seconds = useState(0)
    var running by useState(false)
    var laps by useState(listOf<Int>())

    useLaunchedEffect(deps(running)) {
        while (running) {
            delay(1000)
            seconds.update { it + 1 }
        }
    }

    div(
        p(clock(seconds.get())).attr("role", "timer"),
        button(if (running) "Halt" else "Start").onClick { running = !running },
        button("Lap").disabled(!running).onClick { laps = laps + seconds.get() },
        each(laps.withIndex()) { (index, at) -> p("Lap ${index + 1}: ${clock(at)}") },
    )
}

fun clock(seconds: Int) = "%d:%02d".format(seconds / 60, seconds % 60)
