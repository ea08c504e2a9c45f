package dev.expressive.examples.manners;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options and the voice of every command. Results go to standard output, the rest to standard
 * error.
 */
@Command(sortOptions = false, usageHelpAutoWidth = true, footerHeading = "%nExamples:%n")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
public final class Console {
  /** Carries the level to the logger, which starts only if something logs. */
  static final String LOG_LEVEL = "expressive.log";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = {"-q", "--quiet"},
      order = 1000,
      description = "Say nothing but errors.")
  private boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 1002,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private boolean verbose;

  @Option(
      names = {"-v", "--verbose"},
      order = 1001,
      description = "Say what is being done.")
  void setVerbose(boolean on) {
    verbose = on;
    System.setProperty(LOG_LEVEL, on ? "DEBUG" : "WARN");
  }

  /** For results. */
  public PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Something that the user should know. */
  public void tell(String message) {
    if (!quiet) {
      error(message);
    }
  }

  /** Something that is said only with {@code --verbose}. */
  public void detail(String message) {
    if (verbose) {
      tell(message);
    }
  }

  /** Something that is said even with {@code --quiet}. */
  public void error(String message) {
    spec.commandLine().getErr().println("expressive: " + message);
  }

  /** What a reader passed over in a file. */
  public void warn(Path file, List<String> warnings) {
    warnings.forEach(warning -> tell("warning: " + file + ": " + warning));
  }

  /**
   * Runs long work, which reports its share done from 0 to 1, under a bar if this is a terminal.
   */
  @SuppressWarnings("SystemConsoleNull") // still null off a terminal on Java 17 and 25
  public <T> T withProgress(String task, Function<DoubleConsumer, T> work) {
    if (quiet || System.console() == null) {
      return work.apply(share -> {});
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(100)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .clearDisplayOnFinish()
            .build()) {
      return work.apply(share -> bar.stepTo(Math.round(100 * share)));
    }
  }
}
