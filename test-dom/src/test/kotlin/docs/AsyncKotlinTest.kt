package docs

import dev.hookline.Hooks.deps
import dev.hookline.async.Promise
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.coroutines.useFlow
import dev.hookline.coroutines.useLaunchedEffect
import dev.hookline.coroutines.usePromise
import dev.hookline.test.HookTests.renderHook
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.MutableSharedFlow
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.launch
import org.junit.jupiter.api.Test
import java.time.Duration.ofMillis
import kotlin.time.Duration.Companion.seconds

class AsyncKotlinTest {
    class User(val name: String)

    class Api {
        suspend fun load(id: Int): User {
            delay(100)
            require(id == 7) { "no user $id" }
            return User("Ada")
        }
    }

    class Message(val text: String)

    class Room {
        val members = MutableStateFlow(listOf("Ada"))
        val read = mutableListOf<String>()
        private val sent = MutableSharedFlow<Message>()

        fun messages() = sent

        fun markRead(text: String) = read.add(text)

        suspend fun send(text: String) = sent.emit(Message(text))
    }

    class RoomView(val members: List<String>, val lastMessage: String, val send: (String) -> Unit)

    private val api = Api()

    private fun useLabel(id: Int): String {
        val label = when (val user = usePromise(deps(id)) { api.load(id) }) {
            is Promise.Fulfilled -> user.value().name
            is Promise.Rejected -> "Could not load: ${user.error().message}"
            else -> "Loading"
        }
        return label
    }

    fun useRoom(room: Room): RoomView {
        val members = useFlow(room.members)
        val lastMessage = useFlow(deps(room), "") { room.messages().map { it.text } }
        useLaunchedEffect(deps(room, lastMessage)) {
            delay(2.seconds)
            room.markRead(lastMessage)
        }
        val scope = useCoroutineScope()
        return RoomView(members, lastMessage, send = { text -> scope.launch { room.send(text) } })
    }

    @Test
    fun `a promise is loading, and then has a value or an error`() {
        renderHook(7) { useLabel(it) }.use { hook ->
            hook.current() shouldBe "Loading"
            hook.runUntilIdle()
            hook.current() shouldBe "Ada"
            hook.rerender(8)
            hook.runUntilIdle()
            hook.current() shouldBe "Could not load: no user 8"
        }
    }

    @Test
    fun `a room follows its flows, and marks a message read after two seconds`() {
        val room = Room()
        renderHook { useRoom(room) }.use { hook ->
            hook.current().members shouldBe listOf("Ada")
            room.members.value += "Grace"
            hook.current().send("hello")
            hook.current().members shouldBe listOf("Ada", "Grace")
            hook.current().lastMessage shouldBe "hello"
            hook.advance(ofMillis(1999))
            room.read shouldBe emptyList()
            hook.advance(ofMillis(1))
            room.read shouldBe listOf("hello")
        }
    }
}
