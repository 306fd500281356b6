package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteResponse;
import java.net.URI;

/** A response that the tab kept as a download. */
record SavedFile(String name, URI url, SiteResponse response) implements Download {
  @Override
  public String toString() {
    return name;
  }
}
