// useAsync suspends the render until its value is there, and the fallback shows meanwhile.

data class Angler(val name: String, val best: String)

suspend fun loadAngler(id: Int): Angler {
    delay(800.milliseconds)
    return listOf(Angler("Ada", "pike"), Angler("Grace", "salmon"), Angler("Alan", "carp"))[id % 3]
}

data class CardProps(val id: Int)

val Card = component("Card") { props: CardProps ->
    val angler = useAsync(deps(props.id)) { loadAngler(props.id) }
    html {
        article {
            h2 { +angler.name }
            p { +"Best catch: ${angler.best}" }
        }
    }
}

val Club = component("Club") {
    var shown by useState(0)
    html {
        button { onClick { shown += 1 }; +"Next angler" }
        suspense(fallback = { p { +"Loading" } }) {
            child(Card(CardProps(shown)))
        }
    }
}
