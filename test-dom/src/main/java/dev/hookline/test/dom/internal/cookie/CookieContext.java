package dev.hookline.test.dom.internal.cookie;

/** How a request stands to the page that made it, which is what {@code SameSite} asks. */
public enum CookieContext {
  /** Also a request that no page made, as for an address that the user typed. */
  SAME_SITE,
  CROSS_SITE_GET,
  CROSS_SITE_POST,
  /** Not a navigation. */
  CROSS_SITE_RESOURCE
}
