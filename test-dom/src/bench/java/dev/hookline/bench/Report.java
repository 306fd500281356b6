package dev.hookline.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
          "role-query-changed",
          "cold",
          "cold-junit",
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
      List.of(
          "rows-create",
          "rows-update",
          "rows-reverse",
          "role-query",
          "role-query-changed",
          "leaf-update");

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
        System.out.printf("%-18s %s%n", name, measure(name));
      }
    }
  }

  private static String measure(String name)
      throws IOException, InterruptedException, RunnerException {
    return switch (name) {
      case "cold" ->
          compare(
              Command.java(TodoBenchmark.class.getName()).microseconds(),
              Command.peer("react", name).microseconds(),
              Command.peer("preact", name).microseconds());
      case "cold-junit" -> coldJUnit();
      case "journey" -> journey();
      case "styled-page" -> styledPage();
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
      default ->
          compare(
              Jmh.microseconds(name),
              Command.peer("react", name).printedNumber(),
              Command.peer("preact", name).printedNumber());
    };
  }

  private static String coldJUnit() throws IOException, InterruptedException {
    String runner = JUnitRun.class.getName();
    return String.format(
        Locale.ROOT,
        "Hookline %s   an empty test %s",
        time(Command.java(runner, "todos").microseconds()),
        time(Command.java(runner, "empty").microseconds()));
  }

  private static String journey() throws IOException, InterruptedException, RunnerException {
    double hookline = Jmh.microseconds("journey");
    double htmlUnit = Jmh.microseconds("journey-on-HtmlUnit");
    double playwright = new Command(List.of("node", "journey.mjs"), Map.of()).printedNumber();
    return String.format(
        Locale.ROOT,
        "Hookline %s   HtmlUnit %s %6.1fx   Playwright %s %6.1fx",
        time(hookline),
        time(htmlUnit),
        htmlUnit / hookline,
        time(playwright),
        playwright / hookline);
  }

  private static String styledPage() throws IOException, InterruptedException, RunnerException {
    String early = StyledPageBenchmark.class.getName();
    return styledOverPlain(Jmh.microseconds("styled-page"), Jmh.microseconds("plain-page"))
        + String.format("%n  %-16s ", "loads 2 to 21")
        + styledOverPlain(
            Command.java(early, "/styled").medianNumber(),
            Command.java(early, "/plain").medianNumber());
  }

  private static String styledOverPlain(double styled, double plain) {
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
    Growth floor = Growth.of("floor");
    StringBuilder lines = new StringBuilder("at 1,000 rows and at 10,000").append(floor.line());
    for (String workload : GROWING) {
      Growth growth = Growth.of(workload);
      lines.append(growth.line());
      lines.append(
          String.format(
              Locale.ROOT, " %6.2f times the floor's growth", growth.inTime() / floor.inTime()));
    }
    return lines.toString();
  }

  private record Growth(String workload, Jmh.Cost small, Jmh.Cost large) {
    static Growth of(String workload) throws RunnerException {
      return new Growth(workload, Jmh.cost(workload, 1_000), Jmh.cost(workload, 10_000));
    }

    double inTime() {
      return large.microseconds() / small.microseconds();
    }

    String line() {
      return String.format(
          Locale.ROOT,
          "%n  of %-18s %s  %s %6.1f times the time %6.1f times the bytes",
          workload,
          time(small.microseconds()),
          time(large.microseconds()),
          inTime(),
          large.bytes() / small.bytes());
    }
  }

  private static String compare(double hookline, double react, double preact) {
    return String.format(
        Locale.ROOT,
        "Hookline %s   React %s %7.1fx   Preact %s %7.1fx",
        time(hookline),
        time(react),
        react / hookline,
        time(preact),
        preact / hookline);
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
