/** React's hooks for plain Java and Kotlin, and components built on them. */
@SuppressWarnings("module") // The modules that the internals are exported to are built later.
module dev.hookline {
  requires com.google.gson;
  requires org.jsoup;
  requires org.snakeyaml.engine;
  requires static transitive org.jspecify;

  exports dev.hookline;
  exports dev.hookline.async;
  exports dev.hookline.element;
  exports dev.hookline.function;
  exports dev.hookline.html;
  exports dev.hookline.signal;
  exports dev.hookline.stream;
  exports dev.hookline.style;
  exports dev.hookline.internal.css to
      dev.hookline.test.dom;
  exports dev.hookline.internal.dom to
      dev.hookline.test.dom,
      dev.hookline.playground;
  exports dev.hookline.internal.engine to
      dev.hookline.coroutines,
      dev.hookline.test,
      dev.hookline.test.dom,
      dev.hookline.playground;
  exports dev.hookline.internal.server to
      dev.hookline.playground;
  exports dev.hookline.internal.node to
      dev.hookline.test.dom,
      dev.hookline.playground;
}
