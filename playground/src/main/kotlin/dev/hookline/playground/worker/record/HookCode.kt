package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.Part
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.lang.reflect.ParameterizedType
import java.lang.reflect.Type

/** The code by which a test runs a bare hook and reaches the parts of its value, even if their type is private. */
internal class HookCode(private val entry: EntryPoint, private val dialect: Dialect) {
    private val isTypePrivate = entry.owner.declaredMethods
        .any { it.name == entry.name && it.parameterCount == 0 && it.genericReturnType.namesPrivateType }

    val start: String
        get() {
            val call = "${dialect.name(entry)}()"
            val body = when {
                dialect != JavaDialect -> call
                entry.type == Void.TYPE -> "{ $call; return null; }"
                isTypePrivate -> "(Object) $call"
                else -> call
            }
            return "renderHook" + dialect.lambda(body)
        }

    /** The code for [part] of the value that [result] gives. */
    fun reach(part: Part, result: String): String {
        if (!needsReflection(part)) return result + part.path.joinToString("", transform = dialect::call)
        return part.path.fold(result) { receiver, method ->
            val known = KNOWN_TYPES[method.declaringClass.name]
            when (known) {
                null -> dialect.reflect(receiver, method.name)
                else -> dialect.cast(receiver, known.replace("?", dialect.anyType)) + dialect.call(method)
            }
        }
    }

    fun call(action: Part.Action) = Call({ reach(action, "hook" + dialect.property("current")) }) { stage ->
        (stage.part(action.name) as Part.Action).run()
    }

    fun isLoose(part: Part) =
        needsReflection(part) || (part.path.lastOrNull()?.returnType ?: entry.type) == Any::class.java

    private fun needsReflection(part: Part): Boolean {
        val first = part.path.firstOrNull() ?: return false
        return isTypePrivate || (entry.type.methods + entry.type.declaredMethods).none { it.isSameAs(first) }
    }

    private companion object {
        /** The types through which a part is run or read. */
        val KNOWN_TYPES = mapOf(
            "java.lang.Runnable" to "Runnable",
            "kotlin.jvm.functions.Function0" to "Function0<?>",
            "dev.hookline.State" to "dev.hookline.State<?>",
        )
    }
}

private fun Method.isSameAs(other: Method) = name == other.name && parameterCount == 0

private val Type.namesPrivateType: Boolean
    get() = when (this) {
        is Class<*> -> isPrivate || componentType?.namesPrivateType == true
        is ParameterizedType -> rawType.namesPrivateType || actualTypeArguments.any { it.namesPrivateType }
        else -> false
    }

/** Whether it is private, or lies in a class that is. */
internal val Class<*>.isPrivate: Boolean
    get() = generateSequence(this) { it.declaringClass }.any { Modifier.isPrivate(it.modifiers) }
