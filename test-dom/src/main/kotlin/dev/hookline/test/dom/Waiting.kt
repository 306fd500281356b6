package dev.hookline.test.dom

import dev.hookline.test.internal.awaitSuspending
import kotlin.jvm.optionals.getOrNull

/** As [Searchable.find], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun Searchable.awaitElement(finder: Finder): PageElement {
    val lookup = ScreenSearch.of(this, finder)
    return lookup.session().driver().awaitSuspending({ lookup.explanation().none() }) { lookup.single().getOrNull() }
}

/** As [Searchable.awaitGone], but suspends, so that other coroutines on this dispatcher can run. */
public suspend fun Searchable.awaitNoElement(finder: Finder) {
    val lookup = ScreenSearch.of(this, finder)
    lookup.session().driver().awaitSuspending({ lookup.explanation().remaining() }) { lookup.absence().getOrNull() }
}
