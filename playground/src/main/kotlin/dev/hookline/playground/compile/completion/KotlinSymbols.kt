package dev.hookline.playground.compile.completion

import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.declarations.DirectDeclarationsAccess
import org.jetbrains.kotlin.fir.declarations.FirClassLikeDeclaration
import org.jetbrains.kotlin.fir.declarations.FirResolvePhase
import org.jetbrains.kotlin.fir.declarations.fullyExpandedClass
import org.jetbrains.kotlin.fir.declarations.isDeprecationLevelHidden
import org.jetbrains.kotlin.fir.expressions.FirExpression
import org.jetbrains.kotlin.fir.isClassLikeVisible
import org.jetbrains.kotlin.fir.isVisible
import org.jetbrains.kotlin.fir.packageFqName
import org.jetbrains.kotlin.fir.pipeline.SingleModuleFrontendOutput
import org.jetbrains.kotlin.fir.resolve.calls.FirSyntheticPropertiesScope
import org.jetbrains.kotlin.fir.resolve.defaultType
import org.jetbrains.kotlin.fir.resolve.providers.symbolProvider
import org.jetbrains.kotlin.fir.resolve.scope
import org.jetbrains.kotlin.fir.resolve.substitution.ConeSubstitutor
import org.jetbrains.kotlin.fir.scopes.CallableCopyTypeCalculator
import org.jetbrains.kotlin.fir.scopes.FirContainingNamesAwareScope
import org.jetbrains.kotlin.fir.symbols.FirBasedSymbol
import org.jetbrains.kotlin.fir.symbols.SymbolInternals
import org.jetbrains.kotlin.fir.symbols.impl.FirCallableSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirClassLikeSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirRegularClassSymbol
import org.jetbrains.kotlin.fir.types.ConeKotlinType
import org.jetbrains.kotlin.fir.visibilityChecker
import org.jetbrains.kotlin.name.CallableId
import org.jetbrains.kotlin.name.ClassId
import org.jetbrains.kotlin.name.FqName
import org.jetbrains.kotlin.name.Name

/** Looks up the declarations that match the caret and are visible from a [place]. */
@OptIn(SymbolInternals::class, DirectDeclarationsAccess::class)
internal class KotlinSymbols(
    private val output: SingleModuleFrontendOutput,
    private val place: KotlinPlace,
    private val question: Question,
    private val extensionReceivers: ExtensionReceivers,
) {
    val session: FirSession = output.session
    private val provider = session.symbolProvider
    private val matching = ExtensionMatching(session)

    /** With the properties that Kotlin makes of Java's getters. */
    fun membersOf(type: ConeKotlinType, receiver: FirExpression?): List<FirCallableSymbol<*>> {
        val calculator = CallableCopyTypeCalculator.CalculateDeferredForceLazyResolution
        val scope = type.scope(session, output.scopeSession, calculator, FirResolvePhase.STATUS) ?: return emptyList()
        val synthetic = FirSyntheticPropertiesScope.createIfSyntheticNamesProviderIsDefined(session, type, scope)
        return listOfNotNull(scope, synthetic).flatMap { callablesIn(it, ::matches) }.filter { isVisible(it, receiver) }
    }

    /** What follows the name of a class, but for the members of its companion. */
    fun staticsOf(owner: FirRegularClassSymbol): List<FirBasedSymbol<*>> {
        val nested = staticScope(owner)?.getClassifierNames().orEmpty().filter(::matches)
        return staticCallables(owner, ::matches) + nested.mapNotNull { classOf(owner.classId.createNestedClassId(it)) }
    }

    /** What can be imported from a class or an object. */
    fun callablesOf(id: ClassId, wanted: (Name) -> Boolean = ::matches): List<FirCallableSymbol<*>> {
        val owner = classOf(id)?.let(::expanded) ?: return emptyList()
        val members = if (owner.classKind.isSingleton) membersOf(owner.defaultType(), null) else emptyList()
        return staticCallables(owner, wanted) + members.filter { wanted(it.name) }
    }

    /** @param receivers if given, only extensions of these are of interest, and others may be left out */
    fun callablesIn(
        packageName: FqName,
        receivers: List<ConeKotlinType>?,
        wanted: (Name) -> Boolean = ::matches,
    ): List<FirCallableSymbol<*>> {
        question.checkWanted()
        val classes = receivers?.flatMap(matching::classesOf)?.toSet()
        return provider.symbolNamesProvider.getTopLevelCallableNamesInPackage(packageName).orEmpty()
            .filter(wanted)
            .filter { classes == null || extensionReceivers.mayExtend(CallableId(packageName, it), classes, provider) }
            .flatMap { provider.getTopLevelCallableSymbols(packageName, it) }
            .filter { isVisible(it, null) }
    }

    /** Only those that are written in Kotlin. */
    fun classNamesIn(packageName: FqName): List<Name> =
        provider.symbolNamesProvider.getTopLevelClassifierNamesInPackage(packageName).orEmpty().filter(::matches)

    fun ownClasses(): List<ClassName> = output.fir.flatMap { file ->
        file.declarations.filterIsInstance<FirClassLikeDeclaration>()
            .map { ClassName(file.packageFqName.asString(), it.symbol.name.asString()) }
    }

    fun classOf(id: ClassId): FirClassLikeSymbol<*>? = provider.getClassLikeSymbolByClassId(id)?.takeIf {
        session.visibilityChecker.isClassLikeVisible(it, session, place.file.symbol, place.enclosing) &&
            !it.isDeprecationLevelHidden(session)
    }

    fun expanded(named: FirClassLikeSymbol<*>): FirRegularClassSymbol? = named.fullyExpandedClass(session)

    /** The type arguments that [extension] has on [receiver], or null if it does not apply. */
    fun applied(extension: FirCallableSymbol<*>, receiver: ConeKotlinType): ConeSubstitutor? =
        matching.applied(extension, receiver)

    private fun staticScope(owner: FirRegularClassSymbol) =
        owner.fir.scopeProvider.getStaticScope(owner.fir, session, output.scopeSession)

    private fun staticCallables(owner: FirRegularClassSymbol, wanted: (Name) -> Boolean) =
        staticScope(owner)?.let { callablesIn(it, wanted) }.orEmpty().filter { isVisible(it, null) }

    private fun callablesIn(scope: FirContainingNamesAwareScope, wanted: (Name) -> Boolean) =
        buildList<FirCallableSymbol<*>> {
            for (name in scope.getCallableNames().filter(wanted)) {
                scope.processFunctionsByName(name) { add(it) }
                scope.processPropertiesByName(name) { add(it) }
            }
        }

    private fun isVisible(symbol: FirCallableSymbol<*>, receiver: FirExpression?) =
        session.visibilityChecker.isVisible(symbol, session, place.file.symbol, place.enclosing, receiver) &&
            !symbol.isDeprecationLevelHidden(session)

    private fun matches(name: Name) = !name.isSpecial && question.caret.matches(name.asString())
}
