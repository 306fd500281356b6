// A context reaches past components that know nothing of it.
// The timeline shows that a change of units renders each weight, and not the list between.

enum class Units(val perKilo: Double, val symbol: String) { METRIC(1.0, "kg"), IMPERIAL(2.2046, "lb") }

val UnitsContext = createContext(Units.METRIC)

data class WeightProps(val kilos: Double)

val Weight = component("Weight") { props: WeightProps ->
    val units = useContext(UnitsContext)
    html { strong { +"%.0f %s".format(props.kilos * units.perKilo, units.symbol) } }
}

val Catches = component("Catches") {
    val catches = mapOf("Pike" to 9.0, "Salmon" to 14.0, "Perch" to 2.0)
    html {
        ul {
            for ((fish, kilos) in catches) li { key(fish); +"$fish: "; child(Weight(WeightProps(kilos))) }
        }
    }
}

val Logbook = component("Logbook") {
    var units by useState(Units.METRIC)
    useProvider(UnitsContext, units)
    html {
        label {
            checkBoxInput {
                checked(units == Units.IMPERIAL)
                onChange { units = if (it.isChecked) Units.IMPERIAL else Units.METRIC }
            }
            +"In pounds"
        }
        child(Catches)
    }
}
