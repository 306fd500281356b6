package dev.hookline.coroutines

/** Tells a value that is null from no value. */
internal class Box<T>(val value: T)
