package dev.expressive.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @Test
  void aBadFileIsNamedAndTheOthersArePlayedInEveryIntention(@TempDir Path folder)
      throws IOException {
    Path scores = Files.createDirectory(folder.resolve("scores"));
    Files.writeString(scores.resolve("broken.xml"), "<score-partwise><part");
    Files.copy(Path.of("samples/petzold-minuet.musicxml"), scores.resolve("minuet.xml"));
    Files.copy(Path.of("samples/mozart-k545.musicxml"), scores.resolve("sonata.xml"));
    Path results = folder.resolve("results");

    List<String> faults = Batch.render(scores, results);

    assertThat(faults).singleElement().asString().contains("broken.xml");
    assertThat(results.toFile().list()).hasSize(2 * ControlSpace.kineticsEnergy().labels().size());
    for (String piece : List.of("minuet.xml", "sonata.xml")) {
      Performance bright = Midi.read(results.resolve(piece + ".bright.mid"));
      Performance heavy = Midi.read(results.resolve(piece + ".heavy.mid"));
      assertThat(bright.seconds()).isLessThan(0.9 * heavy.seconds());
    }
  }
}
