package dev.hookline.apisample.internal;

/** An internal type for the API check's own tests to leak. */
public class Engine {}
