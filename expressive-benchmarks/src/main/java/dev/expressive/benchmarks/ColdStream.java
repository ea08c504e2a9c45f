package dev.expressive.benchmarks;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performer.Performer;
import dev.expressive.instruments.Instruments;
import dev.expressive.synth.MusicStream;
import dev.expressive.synth.Synth;
import java.nio.file.Path;

/**
 * An app that streams a score with the built-in instruments. It prints the clock's milliseconds at
 * its first block, and the bytes of heap that it holds half a minute into the piece.
 */
public final class ColdStream {
  private static final int RATE = 48_000;
  private static final int BLOCK = 512;
  private static final int SECONDS = 30;

  private ColdStream() {}

  /** Takes the score. */
  public static void main(String[] arguments) {
    Performer performer = Performer.of(MusicXml.read(Path.of(arguments[0])));
    try (MusicStream stream = Synth.with(Instruments.builtIn()).stream(performer, RATE)) {
      float[] block = new float[2 * BLOCK];
      stream.read(block, BLOCK);
      System.out.println(System.currentTimeMillis());
      for (int frames = 0; frames < SECONDS * RATE; frames += BLOCK) {
        stream.read(block, BLOCK);
      }
      System.gc();
      System.out.println(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
  }
}
