package dev.expressive.benchmarks;

/** What it costs to start Java at all. */
public final class Nothing {
  private Nothing() {}

  /** Returns at once. */
  public static void main(String[] arguments) {}
}
