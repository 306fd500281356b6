package com.example

import dev.hookline.Hooks.*
import dev.hookline.kotlin.*
import kotlinx.html.*

data class Todo(val id: Int, val title: String, val done: Boolean = false)

data class RowProps(val todo: Todo, val save: (Todo) -> Unit)

val Row = component("Row") { props: RowProps ->
    html {
        li {
            label {
                checkBoxInput {
                    checked(props.todo.done)
                    onChange { props.save(props.todo.copy(done = it.isChecked)) }
                }
                +props.todo.title
            }
        }
    }
}

val Todos = component("Todos") {
    var todos by useState(emptyList<Todo>())
    var draft by useState("")
    val replace = { changed: Todo -> todos = todos.map { if (it.id == changed.id) changed else it } }
    html {
        if (todos.all { it.done }) p { +"Nothing to do" }
        form {
            onSubmit { event ->
                event.preventDefault()
                todos += Todo(todos.size, draft)
                draft = ""
            }
            label {
                +"New to-do"
                textInput {
                    required = true
                    value(draft)
                    onInput { draft = it.value }
                }
            }
            button { +"Add" }
        }
        ul { for (todo in todos) child(Row(RowProps(todo, replace)).key(todo.id)) }
    }
}
