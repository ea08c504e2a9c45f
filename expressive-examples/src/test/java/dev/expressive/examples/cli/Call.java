package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record Call(int status, String out, String err) {
  public static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  public Call succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** With exit 2 and one or two lines that say these things. */
  public void isRefused(String... causes) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(causes);
    assertThat(err.lines()).hasSizeBetween(1, 2);
  }
}
