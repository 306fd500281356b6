package dev.hookline.playground.compile

import java.lang.reflect.Member
import java.lang.reflect.Modifier
import java.net.JarURLConnection
import java.net.URI
import java.net.URL
import java.nio.file.FileSystems
import java.nio.file.Path
import java.util.concurrent.ConcurrentHashMap
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.name

/** Looks into the packages that come with the playground, and never into the user's. */
internal object BundledPackages {
    private val loader = javaClass.classLoader
    private val packages = ConcurrentHashMap<String, List<Class<*>>>()

    /** The public top-level classes of a package, by name. Empty if there is no such package. */
    fun classesOf(packageName: String): List<Class<*>> = packages.computeIfAbsent(packageName) {
        fileNames(packageName.replace('.', '/'))
            .filter { it.endsWith(".class") && it.none { char -> char in "$-/" } }
            .distinct()
            .sorted()
            .map { Class.forName("$packageName.${it.removeSuffix(".class")}", false, loader) }
            .filter { Modifier.isPublic(it.modifiers) }
    }

    private fun fileNames(folder: String): List<String> = if (folder.startsWith("java/")) {
        namesIn(FileSystems.getFileSystem(URI("jrt:/")).getPath("/modules/java.base", folder))
    } else {
        loader.getResources(folder).toList().flatMap { namesIn(it, folder) }
    }

    private fun namesIn(url: URL, folder: String): List<String> {
        val connection = url.openConnection() as? JarURLConnection ?: return namesIn(Path.of(url.toURI()))
        return connection.jarFile.stream()
            .filter { it.name.startsWith("$folder/") }
            .map { it.name.removePrefix("$folder/") }
            .toList()
    }

    private fun namesIn(folder: Path) = folder.listDirectoryEntries().map { it.name }
}

/** The methods and fields that code can name, without those that every object has. */
internal val Class<*>.publicMembers: List<Member>
    get() = (methods.filterNot { it.isBridge } + fields).filter {
        it.declaringClass != Any::class.java &&
            '$' !in it.name
    }

internal val Member.isStatic: Boolean get() = Modifier.isStatic(modifiers)

private val KOTLIN_ACCESSOR = Regex("""([gs]et)(\p{Lu}.*)""")

private val Member.accessor get() = if (declaringClass.isKotlinFile) KOTLIN_ACCESSOR.matchEntire(name) else null

internal val Member.isKotlinGetter: Boolean get() = accessor?.groupValues?.get(1) == "get"

internal val Member.isKotlinSetter: Boolean get() = accessor?.groupValues?.get(1) == "set"

/** What Kotlin's source calls it: a property's name for its getter, and no suffix for taking a value class. */
internal val Member.kotlinName: String
    get() = (accessor?.groupValues?.get(2)?.replaceFirstChar(Char::lowercase) ?: name).substringBefore('-')

internal val Class<*>.isKotlin: Boolean get() = isAnnotationPresent(Metadata::class.java)

/** Whether this class holds the top-level functions of a Kotlin file. */
internal val Class<*>.isKotlinFile: Boolean get() = getAnnotation(Metadata::class.java)?.let { it.kind != 1 } == true

/** Whether this Java class, like `Hooks`, exists only to have its static members imported. */
internal val Class<*>.isFacade: Boolean
    get() = !isInterface && !isKotlinFile && constructors.isEmpty() &&
        publicMembers.let { it.isNotEmpty() && it.all(Member::isStatic) }
