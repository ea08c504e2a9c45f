package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.assessment.Assessment;
import dev.expressive.core.assessment.Verdict;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.examples.plot.AssessmentPlot;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says how a take of a score went. */
@Command(
    name = "align",
    description = "Compares a take with its score, note by note, and prints how each bar went.",
    footer = {
      "  expressive align sonata.mxl take.mid --plot take.png",
      "  expressive align song.mxl voice.wav --solo-part Voice -o notes.csv",
      "  expressive align sonata.mxl take.mid -o take.match"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class AlignCommand implements Runnable {
  /** A score has chords where its onsets are fewer than this share of its notes. */
  private static final double ONE_LINE_SHARE = 0.95;

  /**
   * Where more of such a score is missed, the recording is taken to have chords that were not
   * heard.
   */
  private static final double MOST_MISSED_SHARE = 0.08;

  @Parameters(index = "0", paramLabel = "SCORE", description = "MusicXML or MIDI.")
  private Path scoreFile;

  @Parameters(index = "1", paramLabel = "TAKE", description = "A MIDI file or a recording.")
  private Path takeFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .csv file with each note's verdict, or a .match file.")
  private @Nullable Path output;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Draws the notes by verdict, bar by bar.")
  private @Nullable Path plot;

  @Mixin private SoloOptions soloOptions;
  @Mixin private Console console;

  @Override
  public void run() {
    if (output != null && !List.of("csv", "match").contains(Outputs.extensionOf(output))) {
      throw new ExpressiveException(output + ": the name must end in .csv or .match");
    }
    Outputs.requireExtension(plot, "png");
    Outputs.check(Arrays.asList(output, plot), List.of(scoreFile, takeFile));
    Score score = Inputs.score(scoreFile);
    console.warn(scoreFile, score.warnings());
    Inputs.naming(scoreFile, () -> soloOptions.solo().orElse(Solo.all()).notesIn(score));
    Assessment assessment = Inputs.naming(takeFile, () -> assess(score));
    console.warn(takeFile, assessment.warnings());
    if (output != null && Outputs.extensionOf(output).equals("csv")) {
      assessment.writeCsv(output);
    } else if (output != null) {
      assessment.writeMatch(output);
    }
    if (plot != null) {
      console.warn(
          plot,
          AssessmentPlot.write(
              assessment,
              score.title().isBlank() ? String.valueOf(takeFile.getFileName()) : score.title(),
              plot));
    }
    assessment.bars().forEach(console.out()::println);
    console.out().println("in all: " + assessment);
  }

  private Assessment assess(Score score) {
    if (Inputs.kindOf(takeFile) != Inputs.Kind.SOUND) {
      Performance take = Midi.read(takeFile);
      console.warn(takeFile, take.warnings());
      return assess(score, take);
    }
    Sound sound = Sound.read(takeFile);
    boolean hasChords = score.onsets().size() < ONE_LINE_SHARE * score.notes().size();
    try {
      // One line is heard without the score, which would make every note a right one.
      Performance line = Recording.analyze(sound).performance();
      Assessment asLine = assess(score, line);
      if (!hasChords || asLine.count(Verdict.MISSED) <= MOST_MISSED_SHARE * asLine.notes().size()) {
        console.warn(takeFile, line.warnings());
        return asLine;
      }
    } catch (ExpressiveException notOneLine) {
      if (!hasChords) {
        throw notOneLine;
      }
    }
    Performance heard = Recording.analyze(sound, score).performance();
    console.warn(takeFile, heard.warnings());
    console.warn(
        takeFile,
        List.of(
            "does not sound like one line, so its notes are taken from the score: only their timing is judged"));
    return assess(score, heard);
  }

  private Assessment assess(Score score, Performance take) {
    return soloOptions
        .solo()
        .map(solo -> Assessment.of(score, solo, take))
        .orElseGet(() -> Assessment.of(score, take));
  }
}
