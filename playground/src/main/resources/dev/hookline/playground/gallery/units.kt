// A context reaches past components that know nothing of it.
// The timeline shows that a change of units renders each weight, and not the list between.

enum class Units(val perKilo: Double, val symbol: String) { METRIC(1.0, "kg"), IMPERIAL(2.2046, "lb") }

val UNITS = createContext(Units.METRIC)
val KILOS = Prop.ofDouble("kilos").orElse(0.0)

val WEIGHT = Component.hostless("Weight").props(KILOS).render {
    val units = useContext(UNITS)
    strong("${Math.round(useProp(KILOS).get() * units.perKilo)} ${units.symbol}")
}

val CATCHES = Component.named("catch-list").render {
    val catches = mapOf("Pike" to 9.0, "Salmon" to 14.0, "Perch" to 2.0)
    ul(each(catches.entries) { (fish, kilos) -> li(text("$fish: "), WEIGHT.with(KILOS, kilos)).key(fish) })
}

val LOGBOOK = Component.named("log-book").render {
    var units by useState(Units.METRIC)
    useProvider(UNITS, units)
    div(
        label(
            input().type("checkbox").checked(units == Units.IMPERIAL)
                .onChange { units = if (it.isChecked) Units.IMPERIAL else Units.METRIC },
            text("In pounds"),
        ),
        CATCHES,
    )
}
