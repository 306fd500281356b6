package dev.hookline.playground.worker.code

import dev.hookline.State
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/** A piece of a hook's result: a value to show, or an action to offer. [path] is the calls that reach it. */
internal sealed class Part(val name: String, val path: List<Method>) {
    class Value(name: String, path: List<Method>, val value: Any?) : Part(name, path)

    class Action(name: String, path: List<Method>, val run: () -> Unit) : Part(name, path)
}

private val GETTER = Regex("""(get|is)\p{Lu}.*""")
private val RUN = Runnable::class.java.getMethod("run")
private val INVOKE = Function0::class.java.getMethod("invoke")
private val GET = State::class.java.getMethod("get")

/** Takes a record, a pair or an object of the user's apart. Anything else is one part. */
internal fun partsOf(result: Any?): List<Part> {
    val methods = result?.let { accessorsOf(it.javaClass) }.orEmpty()
    return methods.mapNotNull { method ->
        if (method.returnType == Void.TYPE) {
            Part.Action(method.name, listOf(method)) { method.callOn(result) }
        } else {
            part(method.propertyName, listOf(method), method.callOn(result))
        }
    }.ifEmpty {
        val name = if (result is Runnable || result is Function0<*>) "run" else "value"
        listOfNotNull(part(name, emptyList(), result))
    }
}

/** Whether Kotlin reads this as a property. */
internal val Method.isGetter get() = returnType != Void.TYPE && GETTER.matches(name)

/** `count` for `getCount()` and for `count()`. */
internal val Method.propertyName: String
    get() = if (isGetter && name.startsWith("get")) name.drop("get".length).replaceFirstChar(Char::lowercase) else name

private fun part(name: String, path: List<Method>, value: Any?): Part? = when {
    value is Runnable -> Part.Action(name, path + RUN, value::run)

    value is Function0<*> -> Part.Action(name, path + INVOKE) { value() }

    value is State<*> -> Part.Value(name, path + GET, value.get())

    // A function that needs arguments has neither a button nor a readable value.
    value is Function<*> || value?.javaClass?.isHidden == true -> null

    else -> Part.Value(name, path, value)
}

private fun accessorsOf(type: Class<*>): List<Method> {
    val loader = type.classLoader
    if (type.isHidden || type.isEnum || State::class.java.isAssignableFrom(type)) return emptyList()
    val isTuple = type == Pair::class.java || type == Triple::class.java
    val declared = when {
        loader is SnippetLoader -> loader.methodsOf(type)
        isTuple || !type.isBuiltIn -> type.declaredMethods.sortedBy { it.name }
        else -> return emptyList()
    }
    val components = type.recordComponents.orEmpty().map { it.accessor }
    val others = declared.filter {
        it.parameterCount == 0 && !it.isSynthetic && it.modifiers and (Modifier.STATIC or Modifier.PRIVATE) == 0 &&
            (it.isGetter || it.returnType == Void.TYPE)
    }
    return (components + others).distinct()
}

private val Class<*>.isBuiltIn get() = listOf("java.", "kotlin", "dev.hookline.").any(name::startsWith)
