// A coroutine as an effect. Its delay follows the playground's clock, which you can pause.

val CSS = """
    :host { display: block; text-align: center }
    [role=timer] { font-size: 4rem; font-weight: 700; font-variant-numeric: tabular-nums }
"""

val Stopwatch = Component.named("stop-watch").styles(CSS).render {
    val (elapsed, setElapsed) = useState(0)
    var running by useState(false)
    var laps by useState(listOf<Int>())

    useLaunchedEffect(deps(running)) {
        while (running) {
            delay(1.seconds)
            setElapsed.update { it + 1 }
        }
    }

    html {
        p { role = "timer"; +clock(elapsed) }
        button { onClick { running = !running }; +if (running) "Halt" else "Start" }
        button { disabled = !running; onClick { laps = laps + elapsed }; +"Lap" }
        for ((index, at) in laps.withIndex()) p { +"Lap ${index + 1}: ${clock(at)}" }
    }
}

fun clock(seconds: Int) = "%d:%02d".format(seconds / 60, seconds % 60)
