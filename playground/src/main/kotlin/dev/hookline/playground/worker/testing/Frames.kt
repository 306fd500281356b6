package dev.hookline.playground.worker.testing

import dev.hookline.playground.worker.code.Place
import dev.hookline.playground.worker.code.isUsers
import dev.hookline.playground.worker.code.placesIn

/** The user's lines among these frames, the innermost first. [loader] has their classes. */
internal fun List<StackTraceElement>.usersPlaces(loader: ClassLoader?): Sequence<Place> =
    asSequence().filter { it.isUsers }.flatMap { it.placesIn(loader) }.filter { it.line > 0 }

internal fun List<StackTraceElement>.lineIn(fileName: String, loader: ClassLoader): Int? =
    usersPlaces(loader).find { it.fileName == fileName }?.line
