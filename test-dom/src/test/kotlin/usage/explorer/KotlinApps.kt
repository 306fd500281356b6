package usage.explorer

import dev.hookline.Hooks.useState
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.kotlin.*
import kotlinx.coroutines.delay
import kotlinx.html.*
import kotlin.time.Duration.Companion.seconds

/** With the bug, two tags that differ only in case get one key. */
val Tags = component("Tags") { bug: Boolean ->
    var tags by useState(emptyList<String>())
    var draft by useState("")
    html {
        form {
            onSubmit { event ->
                event.preventDefault()
                val known = if (bug) draft in tags else tags.any { it.lowercase() == draft.lowercase() }
                if (draft.isNotBlank() && !known) tags += draft
                draft = ""
            }
            label {
                +"Tag"
                textInput {
                    value(draft)
                    onInput { draft = it.value }
                }
            }
        }
        ul {
            for (tag in tags) {
                li {
                    key(tag.lowercase())
                    +tag
                }
            }
        }
    }
}

/** With the bug, the stock is checked before a wait and taken after it. */
val Tickets = component("Tickets") { bug: Boolean ->
    val left = useState(2)
    val scope = useCoroutineScope()
    html {
        button {
            disabled = left.get() <= 0
            onClick(
                scope.handler {
                    delay(1.seconds)
                    left.update { if (bug || it > 0) it - 1 else it }
                },
            )
            +"Reserve"
        }
        output { +"${left.get()} left" }
    }
}

/** With the bug, a town stays chosen when its country changes. */
val Shipping = component("Shipping") { bug: Boolean ->
    val towns = mapOf("Norway" to listOf("Oslo", "Bergen", "Bodø"), "Wales" to listOf("Cardiff", "Bangor"))
    var country by useState("Norway")
    var town by useState(0)
    html {
        select {
            attr("aria-label", "Country")
            value(country)
            onChange {
                country = it.value
                if (!bug) town = 0
            }
            for (name in towns.keys) option { +name }
        }
        select {
            attr("aria-label", "Town")
            value(towns.getValue(country)[town])
            onChange { town = towns.getValue(country).indexOf(it.value) }
            for (name in towns.getValue(country)) option { +name }
        }
    }
}
