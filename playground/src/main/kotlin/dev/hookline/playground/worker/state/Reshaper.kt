package dev.hookline.playground.worker.state

import dev.hookline.playground.worker.code.isUsers
import java.lang.reflect.Field
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Modifier
import java.util.EnumMap
import java.util.EnumSet
import java.util.Optional
import java.util.SortedMap
import java.util.SortedSet
import java.lang.reflect.Array as Arrays

private const val DEEPEST = 200

/** A value has no counterpart in the new code. The message is a clause that says why. */
internal class Misfit(reason: String) : Exception(reason, null, false, false)

/** Rebuilds values from the classes of [loader]. A result never refers to older code, which can then be unloaded. */
internal class Reshaper(private val loader: ClassLoader) {
    private var depth = 0

    /** The counterpart of [value], or a [Misfit]. */
    fun carry(value: Any?): Any? {
        if (value == null) return null
        try {
            if (++depth > DEEPEST) throw Misfit("it contains itself, or is nested more than $DEEPEST deep")
            return rebuild(value)
        } finally {
            depth--
        }
    }

    private fun rebuild(value: Any): Any = when {
        value is Enum<*> -> constant(value)
        value.javaClass.isHidden || value is Function<*> -> throw Misfit("it holds a function of the old code")
        value.javaClass.isRecord || value.javaClass.isUsers -> byFields(value)
        value is Collection<*> -> value.mapTo(emptyLike(value), ::carry)
        value is Map<*, *> -> value.entries.associateTo(emptyLike(value)) { carry(it.key) to carry(it.value) }
        value is Optional<*> -> Optional.ofNullable(carry(value.orElse(null)))
        value.javaClass.isArray -> array(value)
        value.isPlain -> value
        else -> byFields(value)
    }

    private fun counterpart(type: Class<*>): Class<*> = try {
        if (type.isUsers) Class.forName(type.name, false, loader) else type
    } catch (_: ClassNotFoundException) {
        throw Misfit("${type.simpleName} is gone")
    }

    private fun constant(old: Enum<*>): Enum<*> {
        val type = counterpart(old.declaringJavaClass)
        return type.enumConstants.orEmpty().filterIsInstance<Enum<*>>().find { it.name == old.name }
            ?: throw Misfit("${type.simpleName} no longer has ${old.name}")
    }

    private fun array(old: Any): Any =
        Arrays.newInstance(counterpart(old.javaClass.componentType), Arrays.getLength(old))
            .also { for (i in 0 until Arrays.getLength(old)) Arrays.set(it, i, carry(Arrays.get(old, i))) }

    /** Builds a record, a data class or a Kotlin object from fields of the same names and types, in any order. */
    private fun byFields(old: Any): Any {
        val type = counterpart(old.javaClass)
        val fields = type.instanceFields
        val singleton = type.declaredFields.find { it.name == "INSTANCE" && it.type == type }
        if (singleton != null && singleton.trySetAccessible()) return singleton[null]
        val arity = if (type.isRecord) fields.size else type.declaredMethods.count { COMPONENT.matches(it.name) }
        val parameters = fields.take(arity).map { it.type }
        val constructor = type.declaredConstructors.find { it.parameterTypes.asList() == parameters }
        if (constructor == null || (arity == 0 && !type.isRecord) || !constructor.trySetAccessible()) {
            throw Misfit("${type.simpleName.ifEmpty { "its class" }} is not a record, enum, data class or collection")
        }
        val oldFields = old.javaClass.instanceFields.associateBy { it.declaration }
        if (oldFields.keys != fields.mapTo(HashSet()) { it.declaration }) {
            throw Misfit("the fields of ${type.simpleName} changed")
        }
        val values = fields.map { carry(oldFields.getValue(it.declaration).apply { trySetAccessible() }[old]) }
        val built = try {
            constructor.newInstance(*values.take(arity).toTypedArray())
        } catch (refusal: InvocationTargetException) {
            throw Misfit("the constructor of ${type.simpleName} threw ${refusal.targetException}")
        }
        for ((field, value) in fields.zip(values).drop(arity)) field.apply { trySetAccessible() }[built] = value
        return built
    }

    // The variable that gets the result may be declared as the very class, such as TreeSet.
    @Suppress("UNCHECKED_CAST")
    private fun emptyLike(old: Collection<*>): MutableCollection<Any?> = when {
        old is EnumSet<*> -> {
            val sample = (old + EnumSet.complementOf(old as EnumSet<Nothing>)).first() as Enum<*>
            EnumSet.noneOf(counterpart(sample.declaringJavaClass) as Class<Nothing>)
        }

        old is SortedSet<*> && old.comparator() != null -> throw Misfit("it is sorted by a function of the old code")

        else -> newInstance(old) ?: if (old is Set<*>) LinkedHashSet<Any?>() else ArrayList<Any?>()
    } as MutableCollection<Any?>

    @Suppress("UNCHECKED_CAST")
    private fun emptyLike(old: Map<*, *>): MutableMap<Any?, Any?> = when {
        old is EnumMap<*, *> -> {
            val sample = old.keys.firstOrNull() ?: throw Misfit("an empty EnumMap does not tell its type")
            EnumMap<Nothing, Any?>(counterpart(sample.declaringJavaClass) as Class<Nothing>)
        }

        old is SortedMap<*, *> && old.comparator() != null -> throw Misfit("it is sorted by a function of the old code")

        else -> newInstance(old) ?: LinkedHashMap<Any?, Any?>()
    } as MutableMap<Any?, Any?>

    private fun newInstance(like: Any): Any? = like.javaClass.constructors
        .find { it.parameterCount == 0 && Modifier.isPublic(it.declaringClass.modifiers) }
        ?.takeIf { like.javaClass.name.startsWith("java.") || like is ArrayDeque<*> }
        ?.newInstance()
}

private val COMPONENT = Regex("""component\d+(-.*)?""")

private val PLAIN_PACKAGES = listOf("java.time", "java.math", "kotlin.time", "kotlin.ranges")

/** Whether it is a library's value that holds no other object of note. */
private val Any.isPlain
    get() = this is CharSequence || this is Number || this is Boolean || this is Char || this is Unit ||
        this is java.util.UUID || this is java.util.Locale || this is java.util.Date || this is java.net.URI ||
        this is java.util.concurrent.atomic.AtomicBoolean || PLAIN_PACKAGES.any(javaClass.name::startsWith)

private val Class<*>.instanceFields get() = declaredFields.filter { !Modifier.isStatic(it.modifiers) }

private val Field.declaration get() = "${genericType.typeName} $name"
