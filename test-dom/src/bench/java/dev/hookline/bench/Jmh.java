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
  private Jmh() {}

  /** The median round's time for one operation. */
  static double microseconds(String workload) throws RunnerException {
    return microseconds(workload, 1000);
  }

  /** The same with a table of another size. */
  static double microseconds(String workload, int rows) throws RunnerException {
    RunResult result = run(options(workload).jvmArgsAppend("-Drows=" + rows));
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  /** The bytes that one operation allocates. */
  static double allocatedBytes(String workload) throws RunnerException {
    RunResult result = run(options(workload).addProfiler(GCProfiler.class));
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
