package dev.expressive.sinusoidal.internal.synthesis;

/** All that an engine is told for one hop. Reused, so never kept. */
public final class Gesture {
  public final Reading note = new Reading();

  /** The note before, which still sounds while the blend is below 1. */
  public final Reading held = new Reading();

  /** How far the amplitudes have gone from the held note to the new one. */
  public double blend = 1;

  /** How far the pitch has. */
  public double glide = 1;
}
