package dev.hookline.bench

import dev.hookline.html.Node
import dev.hookline.kotlin.*
import kotlinx.html.*
import java.util.function.IntFunction

private data class RowProps(val id: Int, val label: String)

private val Row = component("Row") { props: RowProps ->
    html {
        tr {
            td { +"${props.id}" }
            td { +props.label }
            td { button { +"Delete ${props.id}" } }
        }
    }
}

/** The table of `rows-create`, with any number of rows, written with `html { }`. */
class KotlinRows : IntFunction<Node> {
    override fun apply(rows: Int): Node = html {
        table {
            tbody {
                for (id in 0..<rows) child(Row(RowProps(id, if (id % 10 != 0) "row $id" else "row $id v0")).key(id))
            }
        }
    }
}
