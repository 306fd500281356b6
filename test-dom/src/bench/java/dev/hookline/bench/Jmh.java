package dev.hookline.bench;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures one benchmark method in a JVM of its own, in the rounds that the peer uses. */
final class Jmh {
  /** On 2 cores, the compiler is still at work on a whole page's code after 5 seconds. */
  private static final int STEADY_SECONDS = 10;

  private Jmh() {}

  /** What one operation takes. */
  record Cost(double microseconds, double bytes) {}

  /** The median round's time for one operation. */
  static double microseconds(String workload) throws RunnerException {
    return median(run(options(workload).warmupIterations(STEADY_SECONDS)));
  }

  /** The bytes that one operation allocates. */
  static double allocatedBytes(String workload) throws RunnerException {
    return allocated(run(options(workload).addProfiler(GCProfiler.class)));
  }

  /**
   * Both, with a table of this size. A large table makes a default heap grow for longer than the
   * run lasts, which would time the system's first touch of each page, so the heap is fixed.
   */
  static Cost cost(String workload, int rows) throws RunnerException {
    RunResult result =
        run(
            options(workload)
                .addProfiler(GCProfiler.class)
                .jvmArgsAppend("-Drows=" + rows, "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"));
    return new Cost(median(result), allocated(result));
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static double allocated(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }

  private static ChainedOptionsBuilder options(String workload) {
    return new OptionsBuilder()
        .include("(?i)\\." + workload.replace("-", "") + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(600))
        .shouldFailOnError(true);
  }

  /** Shows JMH's own log only if the run fails. */
  private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    var log = new ByteArrayOutputStream();
    var format =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(log, true, StandardCharsets.UTF_8), VerboseMode.NORMAL);
    try {
      return new Runner(options.build(), format).runSingle();
    } catch (RunnerException failure) {
      System.err.print(log.toString(StandardCharsets.UTF_8));
      throw failure;
    }
  }
}
