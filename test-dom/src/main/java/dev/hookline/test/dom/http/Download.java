package dev.hookline.test.dom.http;

import java.net.URI;

/** A file that a browser would have saved. Immutable. */
public final class Download {
  private final String name;
  private final URI url;
  private final SiteResponse response;

  private Download(String name, URI url, SiteResponse response) {
    this.name = name;
    this.url = url;
    this.response = response;
  }

  /** The download that a response from this URL makes. */
  public static Download of(String name, URI url, SiteResponse response) {
    return new Download(name, url, response);
  }

  /** The file's name, from {@code Content-Disposition}, the link's {@code download} or the URL. */
  public String name() {
    return name;
  }

  /** Where it came from, after any redirects. */
  public URI url() {
    return url;
  }

  /** The response, for its status and headers. */
  public SiteResponse response() {
    return response;
  }

  /** A copy of the content. */
  public byte[] bytes() {
    return response.body();
  }

  /** The content as text, in the charset of the {@code Content-Type} or else UTF-8. */
  public String text() {
    return response.text();
  }

  @Override
  public String toString() {
    return name;
  }
}
