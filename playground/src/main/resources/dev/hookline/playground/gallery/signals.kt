// Drag the slider and watch the console: signals update their own nodes, and this renders once.

val Thermometer = component("Thermometer") {
    val celsius = useSignal(12)
    val fahrenheit = useComputed(deps()) { celsius.value * 9 / 5 + 32 }
    val advice = useComputed(deps()) { if (celsius.value in 8..18) "Trout are feeding" else "Stay home" }
    println("Rendered")
    html {
        label {
            +"Water"
            rangeInput {
                max = "30"
                value(celsius)
                onInput { celsius.value = it.value.toInt() }
            }
        }
        h2 { text { "${celsius.value} °C is ${fahrenheit.value} °F" } }
        output { text(advice) }
    }
}
