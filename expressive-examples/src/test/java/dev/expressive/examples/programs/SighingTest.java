package dev.expressive.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.midi.Midi;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SighingTest {
  @Test
  void theCustomCueSoftensOneNote(@TempDir Path folder) {
    Path sample = Path.of("samples/greensleeves-violin.musicxml");
    Sighing.main(new String[] {sample.toString(), folder.resolve("sigh.mid").toString()});
    List<PlayedNote> sighed = Midi.read(folder.resolve("sigh.mid")).notes();
    List<PlayedNote> plain = Performer.of(MusicXml.read(sample)).perform("sad").notes();
    assertThat(
            IntStream.range(0, plain.size())
                .filter(i -> plain.get(i).keyVelocity() - sighed.get(i).keyVelocity() > 8))
        .hasSize(1);
  }
}
