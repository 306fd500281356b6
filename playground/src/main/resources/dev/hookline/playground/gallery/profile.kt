// useAsync suspends the render until its value is there, and the fallback shows meanwhile.

data class Angler(val name: String, val best: String)

suspend fun loadAngler(id: Int): Angler {
    delay(800)
    return listOf(Angler("Ada", "pike"), Angler("Grace", "salmon"), Angler("Alan", "carp"))[id % 3]
}

val ID = Prop.ofInt("angler").orElse(0)

val CARD = Component.named("angler-card").props(ID).render {
    val id = useProp(ID).get()
    val angler = useAsync(deps(id)) { loadAngler(id) }
    article(h2(angler.name), p("Best catch: ${angler.best}"))
}

val CLUB = Component.named("angling-club").render {
    var id by useState(0)
    div(
        button("Next angler").onClick { id += 1 },
        suspense(p("Loading"), CARD.with(ID, id)),
    )
}
