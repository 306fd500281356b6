package dev.hookline.playground.compile.completion

import org.jetbrains.kotlin.fir.FirElement
import org.jetbrains.kotlin.fir.declarations.FirCallableDeclaration
import org.jetbrains.kotlin.fir.declarations.FirClass
import org.jetbrains.kotlin.fir.declarations.FirDeclaration
import org.jetbrains.kotlin.fir.declarations.FirFile
import org.jetbrains.kotlin.fir.declarations.FirFunction
import org.jetbrains.kotlin.fir.expressions.FirBlock
import org.jetbrains.kotlin.fir.expressions.FirCatch
import org.jetbrains.kotlin.fir.expressions.FirQualifiedAccessExpression
import org.jetbrains.kotlin.fir.expressions.FirWhenExpression
import org.jetbrains.kotlin.fir.resolve.defaultType
import org.jetbrains.kotlin.fir.symbols.FirBasedSymbol
import org.jetbrains.kotlin.fir.types.ConeKotlinType
import org.jetbrains.kotlin.fir.types.FirErrorTypeRef
import org.jetbrains.kotlin.fir.types.coneTypeOrNull
import org.jetbrains.kotlin.fir.visitors.FirVisitorVoid

/** Where the mark at [offset] is in a resolved [file], and what is declared around it. */
internal class KotlinPlace(val file: FirFile, private val offset: Int) {
    /** From the mark out to the file. Empty if the mark is neither used as a value nor as a type. */
    private val path: List<FirElement> = findPath()

    /** The expression that the mark names, with any receiver. */
    val access: FirQualifiedAccessExpression? = path.firstOrNull() as? FirQualifiedAccessExpression

    val isType: Boolean = path.firstOrNull() is FirErrorTypeRef

    /** Outermost first. */
    val enclosing: List<FirBasedSymbol<*>> = path.filterIsInstance<FirDeclaration>().map { it.symbol }.asReversed()

    /** The types that `this` can have, innermost first. */
    val implicitReceivers: List<ConeKotlinType> = path.mapNotNull {
        when (it) {
            is FirCallableDeclaration -> it.receiverParameter?.typeRef?.coneTypeOrNull
            is FirClass -> it.symbol.defaultType()
            else -> null
        }
    }

    /** The parameters, and the local declarations that come before the mark, innermost first. */
    val locals: List<FirBasedSymbol<*>> = path.zipWithNext().flatMap { (child, parent) ->
        when (parent) {
            is FirBlock -> parent.statements.takeWhile { it !== child }.filterIsInstance<FirDeclaration>().asReversed()
            is FirFunction -> parent.valueParameters
            is FirCatch -> listOf(parent.parameter)
            is FirWhenExpression -> listOfNotNull(parent.subjectVariable)
            else -> emptyList()
        }
    }.map { it.symbol }

    private fun findPath(): List<FirElement> {
        val open = ArrayDeque<FirElement>()
        var value: List<FirElement>? = null
        var type: List<FirElement>? = null
        file.accept(
            object : FirVisitorVoid() {
                override fun visitElement(element: FirElement) {
                    if (value != null) return
                    open.addFirst(element)
                    if (element is FirQualifiedAccessExpression && isMark(element.calleeReference)) {
                        value = open.toList()
                    }
                    if (element is FirErrorTypeRef && element.source?.endOffset == offset + MARK.length) {
                        type = open.toList()
                    }
                    element.acceptChildren(this)
                    open.removeFirst()
                }
            },
        )
        return value ?: type.orEmpty()
    }

    private fun isMark(element: FirElement) =
        element.source?.let { it.startOffset == offset && it.endOffset == offset + MARK.length } == true
}
