package dev.hookline.test.race

import dev.hookline.test.internal.Owner
import kotlinx.coroutines.asContextElement
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.withContext

/** As [Races.explore], for a test that suspends or moves between threads. */
public suspend fun exploreRaces(seed: Long = 0, test: suspend (Race) -> Unit): Coverage =
    RaceSearch(Exploration(seed)).runEach(test)

/** As [Races.replay], for a test that suspends or moves between threads. */
public suspend fun replayRace(order: String, test: suspend (Race) -> Unit) {
    RaceSearch(FixedOrder(order)).runEach(test)
}

private suspend fun RaceSearch.runEach(test: suspend (Race) -> Unit): Coverage {
    while (true) {
        val race = begin()
        val failure = runCatching {
            withContext(Owner.CURRENT.asContextElement(race.owner.claim())) { test(race) }
        }.exceptionOrNull()
        // Being cancelled is no finding about the order.
        runCatching { currentCoroutineContext().ensureActive() }.onFailure { throw race.owner.finish(it) ?: it }
        return end(race, failure) ?: continue
    }
}
