package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.DURATION_UNITS
import dev.hookline.playground.compile.ImplicitImports
import org.jetbrains.kotlin.fir.declarations.FirResolvedImport
import org.jetbrains.kotlin.fir.expressions.FirCallableReferenceAccess
import org.jetbrains.kotlin.fir.expressions.FirExpression
import org.jetbrains.kotlin.fir.expressions.FirResolvedQualifier
import org.jetbrains.kotlin.fir.packageFqName
import org.jetbrains.kotlin.fir.resolve.defaultType
import org.jetbrains.kotlin.fir.symbols.FirBasedSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirCallableSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirClassLikeSymbol
import org.jetbrains.kotlin.fir.symbols.impl.FirRegularClassSymbol
import org.jetbrains.kotlin.fir.types.ConeErrorType
import org.jetbrains.kotlin.fir.types.ConeKotlinType
import org.jetbrains.kotlin.fir.types.resolvedType
import org.jetbrains.kotlin.name.ClassId
import org.jetbrains.kotlin.name.FqName
import org.jetbrains.kotlin.name.Name

/** What every Kotlin file on the JVM imports. */
private val DEFAULT_PACKAGES =
    listOf("", ".annotation", ".collections", ".comparisons", ".io", ".jvm", ".ranges", ".sequences", ".text")
        .map { FqName("kotlin$it") } + FqName("java.lang")

private val DURATIONS = ClassId.fromString("kotlin/time/Duration.Companion")

/** The names that Kotlin allows at a [place]. */
internal class KotlinNames(
    private val symbols: KotlinSymbols,
    private val place: KotlinPlace,
    private val question: Question,
) {
    /** A package or a class whose names are in reach: all of them, or the one that is [only] imported. */
    private data class Origin(
        val packageName: FqName,
        val owner: ClassId? = null,
        val only: Name? = null,
        val alias: Name? = null,
    )

    private val caret = question.caret
    private val signatures = KotlinSignatures(symbols.session)

    /** In the order in which they win a name. */
    private val imported: List<Origin> =
        place.file.imports.filterIsInstance<FirResolvedImport>().map(::originOf).sortedBy { it.only == null } +
            (listOf(place.file.packageFqName) + DEFAULT_PACKAGES).map { Origin(it) }

    /** A watched file has no implicit imports, so there these names bring their own. */
    private val importable: List<Origin> = ImplicitImports.of(caret.language, caret.inTest).let { implicit ->
        implicit.facades.map { ClassId.topLevel(FqName(it)) }.map { Origin(it.packageFqName, it) } +
            implicit.packages.map { Origin(FqName(it)) }
    } - imported.toSet()

    fun candidates(): List<Candidate> {
        val receiver = place.access?.explicitReceiver
        return when {
            receiver != null -> after(receiver)
            caret.inImport || (place.isType && caret.qualifier.isNotEmpty()) -> inPackage()
            place.isType -> classes()
            place.access != null -> unqualified()
            else -> emptyList()
        }
    }

    private fun after(receiver: FirExpression): List<Candidate> {
        if (receiver !is FirResolvedQualifier) {
            val type = receiver.resolvedType
            if (type !is ConeErrorType) return onValue(type, receiver)
            return if (caret.qualifier.isEmpty()) emptyList() else inPackage()
        }
        val named = receiver.qualifierSymbol?.let(symbols::expanded) ?: return inPackage()
        val instance = if (place.access is FirCallableReferenceAccess) named else receiver.accessedObjectSymbol
        val ofInstance = instance?.let { onValue(it.defaultType(), null) }.orEmpty()
        return offer(symbols.staticsOf(named), Rank.MEMBER) + ofInstance
    }

    private fun onValue(type: ConeKotlinType, receiver: FirExpression?): List<Candidate> {
        val members = offer(symbols.membersOf(type, receiver).filterNot(::isExtension), Rank.MEMBER)
        val nearby = extending((place.locals + implicitMembers()).filter(::isExtension), listOf(type), Rank.MEMBER)
        return members + nearby + durationUnits(type) + topLevel(listOf(type), plain = false)
    }

    /** A snippet, in which nothing is left to import, gets the import of `1.seconds` once that is written. */
    private fun durationUnits(type: ConeKotlinType): List<Candidate> {
        val missing = DURATION_UNITS - imported.filter { it.owner == DURATIONS }.map { "${it.only}" }.toSet()
        val units = extending(symbols.callablesOf(DURATIONS) { "$it" in missing }, listOf(type), Rank.IMPORTED)
        if (importable.isEmpty()) return units
        return units.map { it.copy(import = "${DURATIONS.asFqNameString()}.${it.name}") }
    }

    private fun unqualified(): List<Candidate> {
        val locals = place.locals.filter { caret.matches(nameOf(it)) }
        val (extensions, plain) = (locals + implicitMembers()).partition(::isExtension)
        val near = plain.mapNotNull { signatures.candidate(it, if (it in locals) Rank.LOCAL else Rank.MEMBER) } +
            extending(extensions, place.implicitReceivers, Rank.MEMBER)
        return near + topLevel(place.implicitReceivers, plain = true) + classes()
    }

    private fun implicitMembers(): List<FirBasedSymbol<*>> {
        val classes = place.enclosing.filterIsInstance<FirRegularClassSymbol>()
        val companions = classes.mapNotNull { it.resolvedCompanionObjectSymbol?.defaultType() }
        return (place.implicitReceivers + companions).flatMap { symbols.membersOf(it, null) } +
            classes.flatMap(symbols::staticsOf)
    }

    /** The extensions of [receivers] from packages and imported classes, and also what needs no receiver if [plain]. */
    private fun topLevel(receivers: List<ConeKotlinType>, plain: Boolean): List<Candidate> {
        fun from(origin: Origin, rank: Rank): List<Candidate> {
            val wanted = { name: Name -> (origin.only ?: name) == name && caret.matches("${origin.alias ?: name}") }
            val found = origin.owner?.let { symbols.callablesOf(it, wanted) }
                ?: symbols.callablesIn(origin.packageName, receivers.takeUnless { plain }, wanted)
            val (extensions, others) = found.partition(::isExtension)
            val fitting = extending(extensions, receivers, rank) + if (plain) offer(others, rank) else emptyList()
            return fitting.map { it.renamed(origin.alias) }
        }
        val inReach = imported.flatMap { from(it, Rank.IMPORTED) }
        val taken = inReach.map { it.name }.toSet()
        return inReach + importable.flatMap { origin ->
            val parent = origin.owner?.asSingleFqName() ?: origin.packageName
            from(origin, Rank.NOT_IMPORTED).filter { it.name !in taken }
                .map { it.copy(import = "$parent.${it.insert}") }
        }
    }

    private fun classes(): List<Candidate> {
        val known = knownClasses()
        val inReach = imported.flatMap { origin ->
            val names = origin.only?.let(::listOf) ?: namesIn(origin.packageName, known).takeIf { origin.owner == null }
            names.orEmpty().filter { caret.matches((origin.alias ?: it).asString()) }.mapNotNull { name ->
                val id = origin.owner?.createNestedClassId(name) ?: ClassId(origin.packageName, name)
                candidateOf(id, Rank.IMPORTED)?.renamed(origin.alias)
            }
        }.distinctBy { it.name }
        val taken = inReach.map { it.name }.toSet()
        val open = imported.filter { it.owner == null }.groupBy({ it.packageName.asString() }, { it.only?.asString() })
        return inReach + known
            .filter { caret.typed.isNotEmpty() && caret.begins(it.simpleName) && it.packageName.isNotEmpty() }
            .filter { name -> open[name.packageName].orEmpty().none { it == null || it == name.simpleName } }
            .mapNotNull {
                val id = ClassId.topLevel(FqName(it.qualified))
                candidateOf(id, Rank.NOT_IMPORTED)?.needing(it, taken = it.simpleName in taken)
            }
    }

    private fun inPackage(): List<Candidate> {
        val packageName = FqName(caret.qualifier)
        if (isInternal(caret.qualifier)) return emptyList()
        val callables = if (place.isType) emptyList() else symbols.callablesIn(packageName, null)
        return question.index.packagesAt(caret) +
            offer(callables.filter { caret.inImport || !isExtension(it) }, Rank.MEMBER) +
            namesIn(packageName, knownClasses()).mapNotNull { candidateOf(ClassId(packageName, it), Rank.MEMBER) }
    }

    private fun knownClasses(): List<ClassName> =
        (symbols.ownClasses() + question.index.classesFor(caret)).filter { caret.matches(it.simpleName) }.distinct()

    private fun namesIn(packageName: FqName, known: List<ClassName>): List<Name> {
        val indexed = known.filter { it.packageName == packageName.asString() }.map { Name.identifier(it.simpleName) }
        return (indexed + symbols.classNamesIn(packageName)).distinct()
    }

    private fun candidateOf(id: ClassId, rank: Rank) = symbols.classOf(id)?.let { signatures.candidate(it, rank) }

    private fun extending(extensions: List<FirBasedSymbol<*>>, receivers: List<ConeKotlinType>, rank: Rank) =
        extensions.filterIsInstance<FirCallableSymbol<*>>().mapNotNull { extension ->
            val arguments = receivers.firstNotNullOfOrNull { symbols.applied(extension, it) }
            arguments?.let { signatures.candidate(extension, rank, it) }
        }.filter { caret.matches(it.name) }

    private fun offer(found: List<FirBasedSymbol<*>>, rank: Rank) = found.mapNotNull { signatures.candidate(it, rank) }

    private fun originOf(line: FirResolvedImport): Origin {
        val only = if (line.isAllUnder) null else line.importedName
        return Origin(line.packageFqName, line.resolvedParentClassId, only, line.aliasName)
    }

    private fun isExtension(symbol: FirBasedSymbol<*>) =
        (symbol as? FirCallableSymbol<*>)?.receiverParameterSymbol != null

    private fun nameOf(symbol: FirBasedSymbol<*>) =
        ((symbol as? FirCallableSymbol<*>)?.name ?: (symbol as? FirClassLikeSymbol<*>)?.name)?.asString().orEmpty()

    private fun Candidate.renamed(alias: Name?) = if (alias == null) this else copy(name = "$alias", insert = "$alias")
}
