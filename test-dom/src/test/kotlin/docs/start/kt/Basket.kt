package docs.start.kt

import dev.hookline.Hooks.useState
import dev.hookline.kotlin.*
import kotlinx.html.*

data class Quantity(val value: Int, val isFull: Boolean, val add: () -> Unit)

fun useQuantity(max: Int): Quantity {
    val count = useState(1)
    return Quantity(count.get(), count.get() >= max) { count.update { minOf(it + 1, max) } }
}

val Basket = component("Basket") {
    val lamps = useQuantity(3)
    html {
        p { +"Lamps: ${lamps.value}" }
        button {
            disabled = lamps.isFull
            onClick { lamps.add() }
            +"Add one"
        }
    }
}
