package usage.report

import dev.hookline.kotlin.html
import dev.hookline.test.dom.DomTests.byLabel
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.DomTests.renderHtml
import dev.hookline.test.kotest.HooklineExtension
import io.kotest.common.KotestInternal
import io.kotest.core.spec.SpecRef
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.TestEngineLauncher
import io.kotest.engine.listener.CollectingTestEngineListener
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldStartWith
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import kotlinx.html.p
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.name

private class Failing :
    FunSpec({
        extension(HooklineExtension())

        context("a page") {
            renderHtml("<p>Shared")

            test("fails / closed") {
                withContext(Dispatchers.IO) { render(html { p { +"Own" } }).use { error("wrong") } }
            }

            test("passes") { render(html { p { +"Fine" } }) }
        }
    })

@OptIn(KotestInternal::class)
class ReportSpec :
    FunSpec({
        afterTest { System.clearProperty("hookline.report.dir") }

        test("a failure shows the screen that it closed, and the one that its container opened") {
            val folder = tempdir().toPath()
            System.setProperty("hookline.report.dir", folder.toString())
            val results = CollectingTestEngineListener()
            TestEngineLauncher()
                .withListener(results)
                .withSpecRefs(SpecRef.Function({ Failing() }, Failing::class))
                .execute()

            results.result("fails / closed")?.errorOrNull?.message shouldBe "wrong"
            val files = folder.listDirectoryEntries() shouldHaveSize 1
            files.single().name shouldStartWith "Failing-a-page-fails-closed-"
            Written.at(files.single()).pages("iframe").map { it.text() } shouldBe listOf("Own", "Shared")
        }

        test("one call writes the page as it is") {
            System.setProperty("hookline.report.dir", tempdir().path)
            renderHtml("<input aria-label=Name>").use { screen ->
                screen.get(byLabel("Name")).type("Ada")
                Written.at(screen.writeReport()).page().select("input").attr("value") shouldBe "Ada"
            }
        }
    })
