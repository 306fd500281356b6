module com.example {
  requires dev.hookline;
}
