package dev.hookline.playground.compile

import kotlinx.serialization.Serializable
import java.lang.reflect.Field
import java.lang.reflect.Member
import java.lang.reflect.Method
import java.lang.reflect.Type

/**
 * Something for the editor to complete.
 *
 * @property kind `type`, `function` (called with no receiver), `method` or `field`
 * @property owner the class that has it, or the package of a type or of a Kotlin function
 */
@Serializable
internal data class Name(val name: String, val signature: String, val kind: String, val owner: String)

private val QUALIFIER = Regex("""\b(?:[a-z]\w*\.)+""")

/** Every name of Hookline's API, read from its classes. */
internal fun hooklineNames(): List<Name> = (CORE_PACKAGES + KOTLIN_PACKAGES + TEST_PACKAGES)
    .flatMap(BundledPackages::classesOf)
    .flatMap(::namesOf)
    .distinct()
    .sortedWith(compareBy(Name::name, Name::owner, Name::signature))

private fun namesOf(type: Class<*>): List<Name> {
    val owner = if (type.isKotlinFile) type.packageName else type.simpleName
    val methodKind = if (type.isKotlinFile || type.isFacade) "function" else "method"
    val members = type.publicMembers.filter { it.declaringClass == type && !it.isKotlinSetter }
        .map { nameOf(it, methodKind, owner) }
    if (type.isKotlinFile) return members
    val nested = type.classes.filter { it.declaringClass == type }.flatMap(::namesOf)
    return members + nested + Name(type.simpleName, spell(type), "type", type.packageName)
}

private fun nameOf(member: Member, methodKind: String, owner: String): Name {
    val name = member.kotlinName
    if (member !is Method) return Name(name, "${spell((member as Field).genericType)} $name", "field", owner)
    val result = spell(member.genericReturnType)
    if (member.isKotlinGetter) return Name(name, "$result $name", "field", owner)
    val parameters = member.parameters.joinToString {
        val type = spell(it.parameterizedType)
        (if (it.isVarArgs) type.removeSuffix("[]") + "..." else type) + " " + it.name.substringAfterLast('$')
    }
    return Name(name, "$result $name($parameters)", methodKind, owner)
}

private fun spell(type: Type) = type.typeName.replace(QUALIFIER, "").replace('$', '.')
