// A bare hook needs no page: the preview shows what it returns.

data class Countdown(val left: Int, val done: Boolean)

fun useCountdown(from: Int): Countdown {
    val left = useFlow(deps(from), from) {
        flow {
            for (n in from - 1 downTo 0) {
                delay(1.seconds)
                emit(n)
            }
        }
    }
    useEffect(deps(left)) { println(if (left == 0) "Cast!" else "$left to go") }
    return Countdown(left, done = left == 0)
}

fun preview() = useCountdown(10)
