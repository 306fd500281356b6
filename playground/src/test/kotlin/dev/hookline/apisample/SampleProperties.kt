package dev.hookline.apisample

var StringBuilder.heading: String?
    get() = toString().ifEmpty { null }
    set(value) {
        insert(0, value)
    }

val String.isShout: Boolean get() = endsWith("!")

internal val String.hidden: Int get() = length

@PublishedApi
internal fun published(): Int = 1
