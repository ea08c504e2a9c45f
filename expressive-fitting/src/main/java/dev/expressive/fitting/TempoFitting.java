package dev.expressive.fitting;

import dev.expressive.core.internal.Storage;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.style.internal.TempoModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The program that writes the model of tempo. */
public final class TempoFitting {
  private TempoFitting() {}

  /** Takes folders of compressed MusicXML scores, and last the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("usage: TempoFitting SCORES_FOLDER... OUTPUT_FOLDER");
      System.exit(2);
    }
    List<Path> scores = new ArrayList<>();
    for (String folder : Arrays.copyOf(arguments, arguments.length - 1)) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".mxl")).sorted().forEach(scores::add);
      }
    }
    TempoModel model = TempoModel.fit(scores.parallelStream().map(MusicXml::read));
    Storage.write(
        Files.createDirectories(Path.of(arguments[arguments.length - 1]))
            .resolve(TempoModel.FILE_NAME),
        model::write);
    System.out.println(scores.size() + " scores");
  }
}
