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
      dev.hookline.test,
      dev.hookline.test.dom;
  exports dev.hookline.internal.engine to
      dev.hookline.coroutines,
      dev.hookline.test,
      dev.hookline.test.dom,
      dev.hookline.playground;
  exports dev.hookline.internal.library to
      dev.hookline.coroutines,
      dev.hookline.test,
      dev.hookline.test.dom;
  exports dev.hookline.internal.server to
      dev.hookline.playground;
  exports dev.hookline.internal.text to
      dev.hookline.test.dom,
      dev.hookline.playground;
  exports dev.hookline.internal.node to
      dev.hookline.coroutines,
      dev.hookline.test,
      dev.hookline.test.dom;

  // Maven tests a modular project with this on the module path and the harnesses on the class
  // path, where no export can name them. An open package is theirs to run, but nobody's to import.
  opens dev.hookline.internal.css;
  opens dev.hookline.internal.dom;
  opens dev.hookline.internal.engine;
  opens dev.hookline.internal.library;
  opens dev.hookline.internal.node;
  opens dev.hookline.internal.server;
  opens dev.hookline.internal.text;
}
