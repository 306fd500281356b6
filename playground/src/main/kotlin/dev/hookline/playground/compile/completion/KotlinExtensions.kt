package dev.hookline.playground.compile.completion

import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.resolve.fullyExpandedType
import org.jetbrains.kotlin.fir.resolve.providers.FirSymbolProvider
import org.jetbrains.kotlin.fir.resolve.substitution.ConeSubstitutor
import org.jetbrains.kotlin.fir.resolve.substitution.substitutorByMap
import org.jetbrains.kotlin.fir.symbols.impl.FirCallableSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirTypeParameterSymbol
import org.jetbrains.kotlin.fir.types.ConeClassLikeType
import org.jetbrains.kotlin.fir.types.ConeKotlinType
import org.jetbrains.kotlin.fir.types.ConeTypeParameterType
import org.jetbrains.kotlin.fir.types.classId
import org.jetbrains.kotlin.fir.types.isMarkedNullable
import org.jetbrains.kotlin.fir.types.isSubtypeOf
import org.jetbrains.kotlin.fir.types.type
import org.jetbrains.kotlin.fir.types.typeContext
import org.jetbrains.kotlin.fir.types.unwrapLowerBound
import org.jetbrains.kotlin.fir.types.withNullability
import org.jetbrains.kotlin.name.CallableId
import org.jetbrains.kotlin.name.ClassId
import org.jetbrains.kotlin.types.AbstractTypeChecker
import org.jetbrains.kotlin.types.model.TypeConstructorMarker

/** Tells which extensions apply to a type. */
internal class ExtensionMatching(private val session: FirSession) {
    private val context = session.typeContext

    /** The type arguments that [extension] has on [receiver], or null if it does not apply. */
    fun applied(extension: FirCallableSymbol<*>, receiver: ConeKotlinType): ConeSubstitutor? {
        val declared = extension.resolvedReceiverType ?: return null
        val arguments = HashMap<FirTypeParameterSymbol, ConeKotlinType>()
        infer(declared, receiver, arguments)
        arguments.keys.retainAll(extension.typeParameterSymbols.toSet())
        val substitutor = substitutorByMap(arguments, session)
        val withinBounds = arguments.all { (parameter, argument) ->
            parameter.resolvedBounds.all { argument.isSubtypeOf(substitutor.substituteOrSelf(it.coneType), session) }
        }
        return substitutor.takeIf { withinBounds && receiver.isSubtypeOf(it.substituteOrSelf(declared), session) }
    }

    /** The classes that a value of this type is an instance of. */
    fun classesOf(type: ConeKotlinType): Set<ClassId> {
        val seen = HashSet<TypeConstructorMarker>()
        val classes = HashSet<ClassId>()
        fun visit(next: ConeKotlinType) {
            val rigid = next.fullyExpandedType(session).unwrapLowerBound()
            val constructor = with(context) { rigid.typeConstructor() }
            if (!seen.add(constructor)) return
            rigid.classId?.let(classes::add)
            with(context) { constructor.supertypes() }.forEach { visit(it) }
        }
        visit(type)
        return classes
    }

    /** Notes what each type parameter in [declared] stands for in [actual]. */
    private fun infer(
        declared: ConeKotlinType,
        actual: ConeKotlinType,
        arguments: MutableMap<FirTypeParameterSymbol, ConeKotlinType>,
    ) {
        when (val wanted = declared.fullyExpandedType(session).unwrapLowerBound()) {
            is ConeTypeParameterType -> arguments.getOrPut(wanted.lookupTag.typeParameterSymbol) {
                if (wanted.isMarkedNullable) actual.withNullability(false, context) else actual
            }

            is ConeClassLikeType -> {
                if (wanted.typeArguments.isEmpty()) return
                val supertype = supertypeOf(actual, wanted) ?: return
                for ((one, other) in wanted.typeArguments.zip(supertype.typeArguments)) {
                    infer(one.type ?: continue, other.type ?: session.builtinTypes.nullableAnyType.coneType, arguments)
                }
            }

            else -> Unit
        }
    }

    /** The supertype of [type] that has the class of [like]. */
    private fun supertypeOf(type: ConeKotlinType, like: ConeClassLikeType): ConeKotlinType? {
        val state = context.newTypeCheckerState(errorTypesEqualToAnything = false, stubTypesEqualToAnything = false)
        val rigid = type.fullyExpandedType(session).unwrapLowerBound()
        val found = AbstractTypeChecker.findCorrespondingSupertypes(state, rigid, like.lookupTag)
        return found.firstOrNull() as? ConeKotlinType
    }
}

/**
 * Remembers which classes the functions of Kotlin's own libraries extend. There are thousands, and the compiler reads
 * each one anew for every question that asks for it.
 */
internal class ExtensionReceivers {
    /** Null stands for a type parameter, which may be anything. */
    private val known = HashMap<CallableId, Set<ClassId?>>()

    fun mayExtend(id: CallableId, classes: Set<ClassId>, provider: FirSymbolProvider): Boolean {
        if (!id.packageName.asString().startsWith("kotlin")) return true
        val extended = known.getOrPut(id) {
            provider.getTopLevelCallableSymbols(id.packageName, id.callableName)
                .mapNotNull { it.resolvedReceiverType }
                .map { it.unwrapLowerBound().classId }
                .toSet()
        }
        return extended.any { it == null || it in classes }
    }
}
