package dev.hookline.playground.compile.completion

import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.declarations.utils.isSuspend
import org.jetbrains.kotlin.fir.resolve.substitution.ConeSubstitutor
import org.jetbrains.kotlin.fir.scopes.impl.toConeType
import org.jetbrains.kotlin.fir.symbols.FirBasedSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirCallableSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirClassLikeSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirClassSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirFunctionSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirPropertySymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirSyntheticPropertySymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirValueParameterSymbol
import org.jetbrains.kotlin.fir.types.ConeCapturedType
import org.jetbrains.kotlin.fir.types.ConeClassLikeType
import org.jetbrains.kotlin.fir.types.ConeDefinitelyNotNullType
import org.jetbrains.kotlin.fir.types.ConeErrorType
import org.jetbrains.kotlin.fir.types.ConeFlexibleType
import org.jetbrains.kotlin.fir.types.ConeIntersectionType
import org.jetbrains.kotlin.fir.types.ConeKotlinType
import org.jetbrains.kotlin.fir.types.ConeTypeParameterType
import org.jetbrains.kotlin.fir.types.ConeTypeProjection
import org.jetbrains.kotlin.fir.types.ProjectionKind
import org.jetbrains.kotlin.fir.types.isExtensionFunctionType
import org.jetbrains.kotlin.fir.types.isMarkedNullable
import org.jetbrains.kotlin.fir.types.isSomeFunctionType
import org.jetbrains.kotlin.fir.types.isSuspendOrKSuspendFunctionType
import org.jetbrains.kotlin.fir.types.lowerBoundIfFlexible
import org.jetbrains.kotlin.fir.types.type
import org.jetbrains.kotlin.fir.types.varargElementType
import org.jetbrains.kotlin.fir.unwrapFakeOverrides
import org.jetbrains.kotlin.lexer.KtTokens
import org.jetbrains.kotlin.load.kotlin.JvmPackagePartSource
import org.jetbrains.kotlin.text

private val KEYWORDS = KtTokens.KEYWORDS.types.map { "$it" }.toSet()

/** What the compiler calls a Java parameter whose name the class file does not have. */
private val MADE_UP_NAME = Regex("""p\d+""")

private val MEMBERS_OF_ANY = setOf("equals", "hashCode", "toString")

/** Writes declarations as Kotlin, also those of Java. */
internal class KotlinSignatures(private val session: FirSession) {
    /** Null for what code cannot or should not name. */
    fun candidate(
        symbol: FirBasedSymbol<*>,
        rank: Rank,
        arguments: ConeSubstitutor = ConeSubstitutor.Empty,
    ): Candidate? = when (symbol) {
        is FirClassLikeSymbol<*> -> ofClass(symbol, rank)
        is FirCallableSymbol<*> -> if (isOffered(symbol)) ofCallable(symbol, rank, arguments) else null
        else -> null
    }

    private fun isOffered(symbol: FirCallableSymbol<*>): Boolean {
        val inLibrary = symbol.source == null
        return !symbol.name.isSpecial && !(inLibrary && isInternal("${symbol.callableId?.packageName}"))
    }

    private fun ofClass(symbol: FirClassLikeSymbol<*>, rank: Rank): Candidate {
        val id = symbol.classId
        val keyword = (symbol as? FirClassSymbol<*>)?.classKind?.codeRepresentation ?: "typealias"
        val variables = symbol.ownTypeParameterSymbols.joinIfAny("<", ">") { "${it.name}" }
        val declaration = Declaration(id.packageFqName.asString(), id.relativeClassName.pathSegments().map { "$it" })
        val head = "$keyword ${id.asFqNameString()}$variables"
        val overload = Overload(head, doc = docOf(symbol), declarations = listOf(declaration))
        return Candidate("${symbol.name}", rank, declaration.packageName, listOf(overload))
    }

    private fun ofCallable(symbol: FirCallableSymbol<*>, rank: Rank, arguments: ConeSubstitutor): Candidate {
        val name = "${symbol.name}"
        val quoted = if (name in KEYWORDS || !name.all(Char::isJavaIdentifierPart)) "`$name`" else name
        val result = written(arguments.substituteOrSelf(symbol.resolvedReturnType))
        val receiver = symbol.resolvedReceiverType?.let { asReceiver(arguments.substituteOrSelf(it)) + "." }.orEmpty()
        val open = symbol.typeParameterSymbols.filter { arguments.substituteOrNull(it.toConeType()) == null }
        val head = "${keywordOf(symbol)} ${open.joinIfAny("<", "> ") { "${it.name}" }}$receiver$quoted"
        val parameters = (symbol as? FirFunctionSymbol<*>)?.valueParameterSymbols?.map { parameter(it, arguments) }
        val tail = if (parameters != null && result == "Unit") "" else ": $result"
        val declared = ((symbol as? FirSyntheticPropertySymbol)?.getterSymbol?.delegateFunctionSymbol ?: symbol)
            .unwrapFakeOverrides()
        val overload = Overload(head, parameters, tail, docOf(declared), listOfNotNull(declarationOf(declared)))
        val onAnything = symbol.resolvedReceiverType is ConeTypeParameterType || name in MEMBERS_OF_ANY
        val isOperator = isKotlinOperator("${declared.callableId?.packageName}", name)
        val demoted = if (onAnything || isOperator) maxOf(rank, Rank.UNIVERSAL) else rank
        return Candidate(name, demoted, result, listOf(overload), insert = quoted)
    }

    private fun keywordOf(symbol: FirCallableSymbol<*>) = when {
        symbol is FirFunctionSymbol<*> -> if (symbol.isSuspend) "suspend fun" else "fun"
        symbol is FirPropertySymbol && symbol.isVar -> "var"
        else -> "val"
    }

    private fun parameter(symbol: FirValueParameterSymbol, arguments: ConeSubstitutor): Parameter {
        val modifier = if (symbol.isVararg) "vararg " else ""
        val type = written(arguments.substituteOrSelf(typeOf(symbol))) + if (symbol.hasDefaultValue) " = …" else ""
        return Parameter("${symbol.name}".takeUnless(MADE_UP_NAME::matches)) { name ->
            if (name == null) "$modifier$type" else "$modifier$name: $type"
        }
    }

    private fun typeOf(parameter: FirValueParameterSymbol) =
        if (parameter.isVararg) parameter.resolvedReturnType.varargElementType() else parameter.resolvedReturnType

    private fun docOf(symbol: FirBasedSymbol<*>) = symbol.source?.text?.let(::kdocOf)

    private fun declarationOf(symbol: FirCallableSymbol<*>): Declaration? {
        val id = symbol.callableId?.takeIf { symbol.source == null } ?: return null
        val path = id.className?.pathSegments().orEmpty().map { "$it" } + "${id.callableName}"
        val fileClass = (symbol.containerSource as? JvmPackagePartSource)?.className?.internalName
        return Declaration(
            id.packageName.asString(),
            path,
            (symbol as? FirFunctionSymbol<*>)?.valueParameterSymbols?.map { simpleTypeName(written(typeOf(it))) },
            symbol.resolvedReceiverType?.let { simpleTypeName(written(it)) },
            fileClass?.substringAfterLast('/')?.substringAfterLast("__")?.removeSuffix("Kt") ?: path.first(),
        )
    }

    private fun asReceiver(type: ConeKotlinType) =
        if (type.isSomeFunctionType(session)) "(${written(type)})" else written(type)

    /** A type from Java is written in its read-only form, and as not null. */
    private fun written(type: ConeKotlinType): String {
        val mark = if (type.lowerBoundIfFlexible().isMarkedNullable) "?" else ""
        return when (type) {
            is ConeErrorType -> "?"
            is ConeFlexibleType -> written(type.upperBound).removeSuffix("?") + mark
            is ConeDefinitelyNotNullType -> written(type.original)
            is ConeIntersectionType -> type.intersectedTypes.joinToString(" & ", transform = ::written)
            is ConeCapturedType -> type.constructor.projection.type?.let(::written) ?: "Any?"
            is ConeTypeParameterType -> "${type.lookupTag.name}$mark"
            is ConeClassLikeType -> ofClassType(type, mark)
            else -> "Int"
        }
    }

    private fun ofClassType(type: ConeClassLikeType, mark: String): String {
        val arguments = type.typeArguments.map(::argument)
        if (!type.isSomeFunctionType(session) || arguments.isEmpty()) {
            return "${type.lookupTag.classId.relativeClassName}${arguments.joinIfAny("<", ">") { it }}$mark"
        }
        val receivers = if (type.isExtensionFunctionType) 1 else 0
        val function = (if (type.isSuspendOrKSuspendFunctionType(session)) "suspend " else "") +
            arguments.take(receivers).joinIfAny("", ".") { it } +
            "(${arguments.drop(receivers).dropLast(1).joinToString()}) -> ${arguments.last()}"
        return if (mark.isEmpty()) function else "($function)?"
    }

    private fun argument(projection: ConeTypeProjection): String {
        val type = written(projection.type ?: return "*")
        return when (projection.kind) {
            ProjectionKind.IN -> "in $type"
            ProjectionKind.OUT -> "out $type"
            else -> type
        }
    }
}
