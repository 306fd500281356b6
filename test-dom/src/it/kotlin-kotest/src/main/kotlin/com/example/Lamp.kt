package com.example

import dev.hookline.Hooks.*
import dev.hookline.element.Component
import dev.hookline.html.Html.*

data class Toggle(val on: Boolean, val flip: () -> Unit)

fun useToggle(): Toggle {
    var on by useState(false)
    return Toggle(on) { on = !on }
}

val LAMP: Component = Component.named("desk-lamp").render {
    val (on, flip) = useToggle()
    div(button("Switch").onClick { flip() }, p(if (on) "Lit" else "Dark"))
}
