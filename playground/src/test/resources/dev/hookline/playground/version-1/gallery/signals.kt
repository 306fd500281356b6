// Drag the slider and watch the console: signals update their own nodes, and this renders once.

val THERMOMETER = Component.named("water-temperature").render {
    val celsius = useSignal(12)
    val fahrenheit = useComputed(deps()) { celsius.get() * 9 / 5 + 32 }
    val advice = useComputed(deps()) { if (celsius.get() in 8..18) "Trout are feeding" else "Stay home" }
    println("Rendered")
    div(
        label(
            text("Water"),
            input().type("range").attr("max", 30).attr("value", celsius.peek())
                .onInput { celsius.set(it.value().toInt()) },
        ),
        h2(live { "${celsius.get()} °C is ${fahrenheit.get()} °F" }),
        output(advice),
    )
}
