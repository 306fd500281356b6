package dev.hookline.playground.server

import java.nio.file.Path

/**
 * The user's class path at one moment.
 *
 * @property contents a checksum for each file in a folder, and a key for each copy of a jar
 * @property gaps the entries that are missing or incomplete just now, and so stand here as they last were
 */
internal data class ClassPathVersion(val paths: List<Path>, val contents: Map<Item, Long>, val gaps: List<Path>) {
    /** The file [name] under the folder [entry], or the jar [entry]. */
    data class Item(val entry: Path, val name: String = "")

    /**
     * Whether a JVM that began with [earlier] may hold a class or a resource that has changed. Changes to the
     * [compiled] classes do not count, since those come first. So an IDE that builds on each save costs no state.
     */
    fun outdates(earlier: ClassPathVersion, compiled: Set<String>): Boolean {
        if (contents === earlier.contents) return false
        val hidden = compiled.map { it.substringBefore('$').replace('.', '/') }.toSet()
        return (contents.keys + earlier.contents.keys).any {
            contents[it] != earlier.contents[it] && it.name.removeSuffix(".class").substringBefore('$') !in hidden
        }
    }
}
