package dev.hookline.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Takes the measurements that its arguments name, or all of them, and prints a line for each. */
public final class Report {
  private static final List<String> MEASUREMENTS =
      List.of(
          "hook-test",
          "hook-update",
          "dom-test",
          "rows-create",
          "rows-update",
          "role-query",
          "cold",
          "journey",
          "styled-page",
          "explore",
          "floor",
          "rows-kotlin",
          "allocation",
          "idle-root",
          "growth",
          "sweep");

  private static final List<String> GROWING =
      List.of("rows-create", "rows-update", "rows-reverse", "role-query", "leaf-update", "floor");

  /** The playground's module is built later, and prints these lines itself. */
  private static final List<String> PLAYGROUND = List.of("edit-java", "edit-kotlin");

  private Report() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    List<String> chosen =
        arguments.length == 0
            ? MEASUREMENTS
            : List.of(String.join(",", arguments).split("[,\\s]+"));
    for (String name : chosen) {
      if (!MEASUREMENTS.contains(name) && !PLAYGROUND.contains(name)) {
        System.err.println(
            "No workload is named \""
                + name
                + "\". Choose from "
                + MEASUREMENTS
                + " or "
                + PLAYGROUND);
        System.exit(2);
      }
    }
    for (String name : chosen) {
      if (MEASUREMENTS.contains(name)) {
        System.out.printf("%-12s %s%n", name, measure(name));
      }
    }
  }

  private static String measure(String name)
      throws IOException, InterruptedException, RunnerException {
    return switch (name) {
      case "cold" ->
          compare(
              Command.java(TodoBenchmark.class.getName()).microseconds(),
              Command.peer(name).microseconds());
      case "journey" -> journey();
      case "styled-page" -> styledOverPlain();
      case "explore" ->
          String.format(
              Locale.ROOT,
              "%,.0f actions a second",
              TodoBenchmark.ACTIONS * 1e6 / Jmh.microseconds(name));
      case "floor" -> "HtmlUnit " + time(Jmh.microseconds(name)) + "   for the same table";
      case "rows-kotlin" -> kotlinOverJava();
      case "allocation" -> bytes(Jmh.allocatedBytes("hook-update")) + " for one update";
      case "idle-root" ->
          bytes(Command.java("dev.hookline.bench.IdleRootHeap").printedNumber())
              + " held, with five hooks";
      case "growth" -> growth();
      case "sweep" -> Sweep.report("");
      default -> compare(Jmh.microseconds(name), Command.peer(name).printedNumber());
    };
  }

  private static String journey() throws IOException, InterruptedException, RunnerException {
    double hookline = Jmh.microseconds("journey");
    double htmlUnit = Jmh.microseconds("journey-on-HtmlUnit");
    double playwright = new Command(List.of("node", "journey.mjs")).printedNumber();
    return String.format(
        Locale.ROOT,
        "Hookline %s   HtmlUnit %s %6.1fx   Playwright %s %6.1fx",
        time(hookline),
        time(htmlUnit),
        htmlUnit / hookline,
        time(playwright),
        playwright / hookline);
  }

  private static String styledOverPlain() throws RunnerException {
    double styled = Jmh.microseconds("styled-page");
    double plain = Jmh.microseconds("plain-page");
    return String.format(
        Locale.ROOT,
        "styled %s   plain %s %8.2f times the cost",
        time(styled),
        time(plain),
        styled / plain);
  }

  private static String kotlinOverJava() throws RunnerException {
    double kotlin = Jmh.microseconds("rows-kotlin");
    double java = Jmh.microseconds("rows-create");
    return String.format(
        Locale.ROOT,
        "html { } %s   Java %s %8.2f times the cost",
        time(kotlin),
        time(java),
        kotlin / java);
  }

  private static String growth() throws RunnerException {
    StringBuilder lines = new StringBuilder("at 1,000 rows and at 10,000");
    for (String workload : GROWING) {
      Jmh.Cost small = Jmh.cost(workload, 1_000);
      Jmh.Cost large = Jmh.cost(workload, 10_000);
      lines.append(
          String.format(
              Locale.ROOT,
              "%n  of %-12s %s  %s %6.1f times the time %6.1f times the bytes",
              workload,
              time(small.microseconds()),
              time(large.microseconds()),
              large.microseconds() / small.microseconds(),
              large.bytes() / small.bytes()));
    }
    return lines.toString();
  }

  private static String compare(double hookline, double peer) {
    return String.format(
        Locale.ROOT, "Hookline %s   peer %s %8.1fx", time(hookline), time(peer), peer / hookline);
  }

  static String time(double microseconds) {
    return microseconds < 1000
        ? String.format(Locale.ROOT, "%8.2f us", microseconds)
        : String.format(Locale.ROOT, "%8.2f ms", microseconds / 1000);
  }

  private static String bytes(double bytes) {
    return Math.round(bytes) + " bytes";
  }
}
