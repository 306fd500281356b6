package dev.hookline.playground.worker.inspect

import java.lang.reflect.Field
import java.lang.reflect.Modifier

private const val HOOKLINE = "dev.hookline."
private val PLATFORM = listOf("java.", "javax.", "jdk.", "sun.", "kotlin.", "kotlinx.", HOOKLINE)

/** How to show the objects of a class. Reading their fields runs none of its code, as getters would. */
internal class Layout private constructor(type: Class<*>) {
    private val name = type.simpleName.ifEmpty { type.name.substringAfterLast('.') }

    val fields: List<Field> = generateSequence(type) { it.superclass }
        .takeWhile { it.isWorthOpening }
        .toList()
        .asReversed()
        .flatMap { it.declaredFields.asList() }
        .filter { !Modifier.isStatic(it.modifiers) && !it.isSynthetic && it.trySetAccessible() }
    val names = fields.map { Leaf(it.name.removeSuffix("\$delegate")) }
    val form = if (type.isRecord) Form(Kind.OBJECT, "$name[", "]") else Form(Kind.OBJECT, "$name(", ")")

    /** Whether it has a `toString` that says more than its fields do. */
    val describesItself = !type.isData && type.getMethod("toString").declaringClass != Any::class.java

    /** Stands for one of Hookline's own objects whose text would show only its insides. */
    val standIn = if (type.name.startsWith(HOOKLINE) && !describesItself && !type.isWorthOpening) {
        standInFor(type)
    } else {
        null
    }

    companion object {
        private val layouts = object : ClassValue<Layout>() {
            override fun computeValue(type: Class<*>) = Layout(type)
        }

        fun of(type: Class<*>): Layout = layouts.get(type)
    }
}

/** Names the type by which users know it, as in `(an Emitter)`. */
private fun standInFor(type: Class<*>): String {
    val known = generateSequence(type) { it.superclass }.flatMap { listOf(it) + it.interfaces }.first { it.isApi }
    if (known.isAnnotationPresent(FunctionalInterface::class.java) && !known.name.startsWith(HOOKLINE)) {
        return "(a function)"
    }
    return "(${if (known.simpleName.first() in "AEIO") "an" else "a"} ${known.simpleName})"
}

private val Class<*>.isApi get() = Modifier.isPublic(modifiers) && ".internal." !in name

/** Whether it is a record or a Kotlin data class. */
private val Class<*>.isData
    get() = isRecord ||
        (isAnnotationPresent(Metadata::class.java) && declaredMethods.any { it.name.startsWith("component1") })

/** Of the platform's classes, only public records and data classes hold data and not machinery. */
private val Class<*>.isWorthOpening
    get() = !Enum::class.java.isAssignableFrom(this) && (PLATFORM.none(name::startsWith) || (isData && isApi))
