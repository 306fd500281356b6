package dev.hookline.test.dom.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.sheet.SheetFolder;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.internal.Driver;
import java.nio.file.Path;

/** Gives a page the style sheets that its test's setup asks for. */
public final class RequestedSheets {
  private RequestedSheets() {}

  /** Call this on an empty page that has its address. */
  public static void install(Driver driver, Page page) {
    page.styles().sheets().startWith(driver.sheets().given());
    Path folder = driver.sheets().folder();
    if (folder != null) {
      WebUrl url = page.window().address().url();
      page.styles().sheets().loadFrom(new SheetFolder(folder, url), url, UTF_8);
    }
  }

  /** Makes links relative to the file that the page comes from, unless the test gave an address. */
  public static void locate(Driver driver, Page page, TextFiles.Text html) {
    Path folder = driver.sheets().folder();
    if (folder != null) {
      WebUrl address = page.window().address().url();
      SheetFolder files = new SheetFolder(folder, address);
      WebUrl url = driver.url() == null ? files.urlOf(html.file()) : address;
      page.styles().sheets().loadFrom(files, url, html.charset());
    }
  }
}
