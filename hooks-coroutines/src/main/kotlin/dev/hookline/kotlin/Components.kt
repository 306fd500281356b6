package dev.hookline.kotlin

import dev.hookline.element.Component
import dev.hookline.element.Prop
import dev.hookline.element.ServerRendering
import dev.hookline.element.TypedComponent
import dev.hookline.html.Fragment
import dev.hookline.html.Html
import dev.hookline.html.Node
import java.util.concurrent.CompletableFuture
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/**
 * Defines a component whose props are one data class. It has no element of its own, and equal props do not render
 * it again. Define it once, at the top level, since state lasts only among nodes from the same definition.
 *
 * ```
 * data class GreetingProps(val name: String, val mark: String = "!")
 *
 * val Greeting = component("Greeting") { props: GreetingProps ->
 *     html { p { +"Hello, ${props.name}${props.mark}" } }
 * }
 *
 * val node = Greeting(GreetingProps("Ada"))
 * ```
 *
 * @param name what messages and the inspector call it
 */
public fun <P : Any> component(name: String, render: (props: P) -> Node?): TypedComponent<P> =
    Component.hostless(name).renderWith(render)

/** Defines a component that has no props. It is a node as it is. */
public fun component(name: String, render: () -> Node?): Component = Component.hostless(name).render(render)

/** This component, so that one without props can be called like one with them. */
public operator fun Component.invoke(): Component = this

/** These nodes as one, for a builder that takes nodes one by one: `ul(rows.toFragment())`. */
public fun Iterable<Node?>.toFragment(): Fragment = Html.fragment(*toList().toTypedArray())

/** As [Prop.ofEnum], with the type as a type argument. */
public inline fun <reified E : Enum<E>> enumProp(name: String): Prop<E> = Prop.ofEnum(name, E::class.java)

/** As [Prop.ofList], with the type of the items as a type argument. */
public inline fun <reified E : Any> listProp(name: String): Prop<List<E>> = Prop.ofList(name, E::class.java)

/** As [Prop.ofMap], with the type of the values as a type argument. */
public inline fun <reified V : Any> mapProp(name: String): Prop<Map<String, V>> = Prop.ofMap(name, V::class.java)

/** As [ServerRendering.renderToStringAsync], with Kotlin's duration. */
public fun renderToStringAsync(node: Node, timeout: Duration, vararg components: Component): CompletableFuture<String> =
    ServerRendering.renderToStringAsync(node, timeout.toJavaDuration(), *components)
