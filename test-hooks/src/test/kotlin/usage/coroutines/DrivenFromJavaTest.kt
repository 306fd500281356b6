package usage.coroutines

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useLaunchedEffect
import kotlinx.coroutines.delay

class DrivenFromJavaTest : DrivenFromJava() {
    override fun useDebounced(text: String, millis: Long): String {
        var shown by useState(text)
        useLaunchedEffect(deps(text, millis)) {
            delay(millis)
            shown = text
        }
        return shown
    }
}
