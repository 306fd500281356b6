package dev.hookline.playground.server

import dev.hookline.playground.protocol.StatedLimits
import java.util.Locale

/**
 * What the server allows. Lengths are in characters.
 *
 * @property maxSourceLength of a snippet, a test or a watched file
 * @property maxMessageLength of one message from a page
 * @property maxBacklogLength of the messages that wait for a busy worker
 * @property maxUnreadBytes of the messages that wait for a slow page
 * @property maxWorkers at one time, besides the spare
 * @property patienceSeconds how long a worker may stay silent
 * @property startSeconds the same, while it starts
 * @property maxOutputLength of the output that gets past the worker's own, lower limit within [outputSeconds]
 * @property maxOutputMessages of the console's messages within [outputSeconds]
 */
internal data class ServerLimits(
    val maxSourceLength: Int = 200_000,
    val maxMessageLength: Int = 2_000_000,
    val maxBacklogLength: Int = 64_000_000,
    val maxUnreadBytes: Int = 16_000_000,
    val maxWatchedFiles: Int = 1_000,
    val maxWorkers: Int = 8,
    val heapMegabytes: Int = 512,
    val patienceSeconds: Int = 10,
    val startSeconds: Int = 60,
    val maxOutputLength: Int = 2_000_000,
    val maxOutputMessages: Int = 20_000,
    val outputSeconds: Int = 5,
) {
    val stated: StatedLimits get() = StatedLimits(maxSourceLength, maxMessageLength, maxWorkers)
}

/** Why a request is not carried out, in words for the user. */
internal class Refusal(override val message: String) : Exception(message)

/** @throws Refusal if [text], which the user knows as [subject], is longer than [limit] */
internal fun requireLength(subject: String, text: String, limit: Int) {
    if (text.length > limit) {
        throw Refusal("$subject has ${grouped(text.length)} characters, and the limit is ${grouped(limit)}.")
    }
}

internal fun grouped(number: Int): String = "%,d".format(Locale.ROOT, number)
