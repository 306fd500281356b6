package usage

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useLaunchedEffect
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext

fun useSeconds(): Int {
    val seconds = useState(0)
    useLaunchedEffect(deps()) {
        while (true) {
            delay(1000)
            seconds.update { it + 1 }
        }
    }
    return seconds.get()
}

/** True once its coroutine is running. When cancelled, that takes 10 ms and then calls [last]. */
fun useSlowFinally(last: () -> Unit): Boolean {
    var running by useState(false)
    useLaunchedEffect(deps()) {
        try {
            running = true
            awaitCancellation()
        } finally {
            withContext(NonCancellable) { delay(10) }
            last()
        }
    }
    return running
}
