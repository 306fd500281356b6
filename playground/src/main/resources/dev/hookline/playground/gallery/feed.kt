// The WAI-ARIA feed pattern. More loads when the last article comes into view or gets the focus.
// Page Down and Page Up move between articles, and Control with End or Home leaves the feed.

data class Report(val number: Int, val story: String)

suspend fun loadReports(after: Int): List<Report> {
    delay(500.milliseconds)
    val anglers = listOf("Ada", "Grace", "Alan")
    val fish = listOf("pike", "perch", "tench", "roach")
    return (after + 1..after + 8).map { n ->
        Report(n, "${anglers[n % 3]} landed a ${fish[n % 4]} of ${20 + n * 7 % 30} cm.")
    }
}

data class EntryProps(val report: Report, val reach: (Int) -> Unit)

val Entry = component("Entry") { (report, reach): EntryProps ->
    val id = useId()
    val box = useRef<Element>()
    val inView = useInView(box)
    useEffect(deps(inView, report, reach)) {
        if (inView) reach(report.number)
    }
    html {
        article {
            ref(box)
            tabIndex = "0"
            attr("aria-labelledby", "$id-title")
            attr("aria-describedby", "$id-story")
            attr("aria-posinset", report.number)
            attr("aria-setsize", -1)
            onFocus { reach(report.number) }
            h3 { attr("id", "$id-title"); +"Catch ${report.number}" }
            p { attr("id", "$id-story"); +report.story }
        }
    }
}

val CSS = """
    [role=feed] {
        max-width: 24rem; height: 15rem; margin-block: 0.5rem; overflow-y: auto;
        border: 1px solid var(--line); border-radius: 0.5rem;
    }
    article { padding: 0.6rem 1rem; border-bottom: 1px solid var(--line); outline-offset: -3px }
    article h3 { margin: 0; font-size: 1rem; color: var(--accent) }
    article p { margin: 0 }
"""

val CatchFeed = Component.named("catch-feed").styles(CSS).render {
    var reports by useState(emptyList<Report>())
    val (furthest, reach) = useReducer(0) { before: Int, number: Int -> maxOf(before, number) }
    val loading = furthest == reports.size
    useLaunchedEffect(deps(loading, reports)) {
        if (loading) reports += loadReports(after = reports.size)
    }

    val articles = useElements("article")
    val above = useRef<Element>()
    val below = useRef<Element>()

    fun onKey(event: Event<*>) {
        val all = articles.get()
        val index = all.indexOf(event.target.closest("article"))
        val next = when {
            event.key == "PageDown" -> all.getOrNull(index + 1)
            event.key == "PageUp" -> all.getOrNull(index - 1)
            event.key == "Home" && event.ctrlKey -> above.current
            event.key == "End" && event.ctrlKey -> below.current
            else -> return
        }
        event.preventDefault()
        next?.focus()
    }

    html {
        button { ref(above); onClick { articles.get().lastOrNull()?.focus() }; +"Go to last" }
        div {
            role = "feed"
            attr("aria-label", "Catches")
            attr("aria-busy", "$loading")
            onKeyDown(::onKey)
            for (report in reports) {
                child(Entry(EntryProps(report, reach.asFunction())).key(report.number))
            }
        }
        button { ref(below); onClick { articles.get().firstOrNull()?.focus() }; +"Go to first" }
        output { +if (loading) "Loading" else "${reports.size} catches" }
    }
}
