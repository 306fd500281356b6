// Play a few moves, then open the timeline and walk back through them with the arrow keys.

val LINES = listOf("012", "345", "678", "036", "147", "258", "048", "246")

data class Game(val cells: String = ".........", val turn: Char = 'X') {
    val winner
        get() = "XO".find { mark ->
            LINES.any { line -> line.all { cells[it.digitToInt()] == mark } }
        }
}

/** Marks a cell, or starts again for null. */
fun play(game: Game, cell: Int?) = when {
    cell == null -> Game()
    game.winner != null || game.cells[cell] != '.' -> game
    else -> Game(
        game.cells.replaceRange(cell..cell, "${game.turn}"),
        if (game.turn == 'X') 'O' else 'X',
    )
}

val CSS = """
    .board { display: grid; grid-template: repeat(3, 3.5rem) / repeat(3, 3.5rem); gap: 4px }
    .board button { margin: 0; font-size: 1.6rem; font-weight: 700; color: var(--accent) }
"""

val TicTacToe = Component.named("tic-tac-toe").styles(CSS).render {
    val (game, move) = useReducer(Game(), ::play)
    val news = when {
        game.winner != null -> "${game.winner} wins"
        '.' in game.cells -> "${game.turn} to play"
        else -> "A draw"
    }
    html {
        div("board") {
            for ((cell, char) in game.cells.withIndex()) {
                val mark = if (char == '.') "" else "$char"
                button {
                    attr("aria-label", "Cell ${cell + 1} $mark")
                    onClick { move(cell) }
                    +mark
                }
            }
        }
        p {
            button { onClick { move(null) }; +"New game" }
            output { +news }
        }
    }
}
