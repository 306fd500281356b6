package dev.hookline.playground.islands

/** When an island comes alive in the browser. */
public enum class Activation {
    /** As soon as the page has been parsed. */
    LOAD,

    /** When the browser has nothing else to do, and after two seconds at the latest. */
    IDLE,

    /** When any of it is scrolled into view. */
    VISIBLE,
}
