package dev.hookline.test.dom.internal.host

/** Lets a test change the page node by node, which a host cannot. */
internal val HostedPage.underlyingPage get() = (this as MountedPage).page
