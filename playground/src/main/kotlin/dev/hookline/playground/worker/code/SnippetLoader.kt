package dev.hookline.playground.worker.code

import org.jetbrains.org.objectweb.asm.ClassReader
import org.jetbrains.org.objectweb.asm.tree.ClassNode
import java.io.InputStream
import java.lang.reflect.Method
import java.util.Base64

/** The name that marks the user's frames in a stack trace. */
internal const val LOADER_NAME = "snippet"

/** Holds the classes of one compilation. They come before any of the same name on the class path. */
internal class SnippetLoader(private val classes: Map<String, ByteArray>) :
    ClassLoader(LOADER_NAME, SnippetLoader::class.java.classLoader) {
    val names: Set<String> get() = classes.keys

    /** The methods that [type] declares, in the order of the source, which reflection does not keep. */
    fun methodsOf(type: Class<*>): List<Method> {
        val order = read(type.name).methods.map { it.name }
        return type.declaredMethods.sortedBy { order.indexOf(it.name) }
    }

    /** What [classNames] have to show. */
    fun previewsIn(classNames: List<String>): List<Preview> = ClassFiles(classes).previewsIn(classNames)

    fun sourceFileOf(className: String): String? = read(className).sourceFile

    override fun loadClass(name: String, resolve: Boolean): Class<*> {
        val bytes = classes[name] ?: return super.loadClass(name, resolve)
        return synchronized(getClassLoadingLock(name)) {
            findLoadedClass(name) ?: defineClass(name, bytes, 0, bytes.size)
        }
    }

    override fun getResourceAsStream(name: String): InputStream? =
        classes[name.removeSuffix(".class").replace('/', '.')]?.inputStream() ?: super.getResourceAsStream(name)

    private fun read(className: String) =
        ClassNode().also { ClassReader(classes.getValue(className)).accept(it, ClassReader.SKIP_CODE) }

    companion object {
        /** From class files in Base64. */
        fun of(encoded: Map<String, String>) = SnippetLoader(encoded.mapValues { Base64.getDecoder().decode(it.value) })
    }
}

/** Whether the class was compiled from the user's source, and so is replaced after each edit. */
internal val Class<*>.isUsers get() = classLoader is SnippetLoader
