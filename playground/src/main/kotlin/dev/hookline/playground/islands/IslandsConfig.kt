package dev.hookline.playground.islands

import kotlin.time.Duration
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds
import kotlin.time.TimeSource

private val ORIGIN = Regex("https?://[^/?#@*\\s]+", RegexOption.IGNORE_CASE)

/** The limits of the [Islands] plugin. */
public class IslandsConfig internal constructor() {
    /** How many islands may be alive at once. Each has a connection of its own. */
    public var maxConnections: Int = 1_000

    /** How many rendered islands may wait for their browser. Beyond this, the oldest expire early. */
    public var maxWaiting: Int = 10_000

    /** How long a rendered island waits for its browser. */
    public var expiry: Duration = 30.minutes

    /** How long a render may stay suspended. */
    public var loadTimeout: Duration = 10.seconds

    /** The origins that may connect, such as `https://shop.example`. If empty, that of the `Host` header may. */
    public var allowedOrigins: Set<String> = emptySet()

    /** In characters, of the markup of all waiting islands. */
    internal var maxWaitingLength: Long = 64_000_000

    /** How long a server that stops waits for the islands' cleanups. */
    internal var stopTimeout: Duration = 5.seconds
    internal var timeSource: TimeSource = TimeSource.Monotonic

    internal fun validate() {
        require(maxConnections > 0) { "maxConnections must be positive, but is $maxConnections." }
        require(maxWaiting > 0) { "maxWaiting must be positive, but is $maxWaiting." }
        require(expiry.isPositive()) { "expiry must be positive, but is $expiry." }
        require(loadTimeout.isPositive()) { "loadTimeout must be positive, but is $loadTimeout." }
        for (origin in allowedOrigins) {
            require(ORIGIN.matches(origin)) {
                "\"$origin\" in allowedOrigins is no origin. Give a scheme, a host and no path: https://shop.example."
            }
        }
    }
}
