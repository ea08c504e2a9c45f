package dev.expressive.examples.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.alignment.MatchFile;
import dev.expressive.core.learning.LearnedSpace;
import dev.expressive.core.learning.Ratings;
import dev.expressive.core.learning.Take;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Recognition;
import dev.expressive.emt.Terms;
import dev.expressive.midi.Midi;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.Timbre;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.Transformation;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** A damaged file gives a result that can be played, or an error that says why not. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class DamagedFilesTest {
  private static final String SCORE = Fixtures.text("corners.musicxml");
  private static final Performer TUNE = Performer.of(tune());
  private static final Performance SAD = TUNE.perform("sad");

  /**
   * Two tracks: tempo, metre, key, name, system-exclusive, program, pedal, bend, running status.
   */
  private static final byte[] MIDI =
      Fixtures.hex(
          """
          4d546864 00000006 0001 0002 0060
          4d54726b 00000020 00ff5103 07a120 00ff5804 03021808 00ff5902 fe00 60ff5103 061a80 00ff2f00
          4d54726b 00000038 00ff0304 4f626f65 00f003 7e09f7 00c044 00b0407f 00903c40 604050 003c00
          30e00050 30804040 00992470 602400 00ff0502 6c61 00ff2f00
          """);

  /** Plain WAV, extensible float RF64 with an odd chunk, AIFF and AIFF-C. */
  private static final List<byte[]> SOUNDS =
      Stream.of(
              "52494646 2c000000 57415645 666d7420 10000000 0100 0200 401f0000 007d0000 0400 1000"
                  + "64617461 08000000 0040 00c0 0020 00e0",
              "52463634 ffffffff 57415645 64733634 10000000 0000000000000000 0800000000000000"
                  + "666d7420 1a000000 feff 0100 401f0000 007d0000 0400 2000 1600 2000 00000000 0300"
                  + "6f646420 01000000 0000 64617461 ffffffff 0000003f 000000bf",
              "464f524d 00000000 41494646 434f4d4d 00000012 0001 00000002 0018 400bfa00000000000000"
                  + "53534e44 0000000e 00000000 00000000 400000 c00000",
              "464f524d 00000000 41494643 434f4d4d 00000016 0001 00000002 0010 400bfa00000000000000"
                  + "756c6177 53534e44 0000000a 00000000 00000000 8000")
          .map(Fixtures::hex)
          .toList();

  private static final String MATCH =
      """
      info(midiClockUnits,480).
      info(midiClockRate,500000).
      snote(n0-1,[C,n],4,1:1,0,1/4,0.0,1.0,[v1])-note(p0,60,0,400,70,0,0).
      snote(n1-1,[D,n],4,1:2,0,1/4,1.0,2.0,[v1])-note(p1,[D,n],4,480,900,950,64).
      snote(n2,[E,n],4,1:3,0,1/4,2.0,3.0,[v1])-note(p2,64,1000,1400,60,0,0).
      snote(n3,[F,#],4,1:4,0,1/4,3.0,4.0,[v1])-deletion.
      snote(n4,[G,#],4,2:1,0,1/4,4.0,5.0,[v1])-note(p3,68,1900,2400,60,0,0).
      insertion-note(p4,61,1500,1600,30,0,0).
      sustain(120,90).
      """;
  private static final String TRAJECTORY =
      "Scene\ntime_s;intention;x;y;move\n0;dark;;;\n1,5;;0,5;-1;glide\n3;\"light\";;;step\n";
  private static final String RATINGS =
      "listener,label,bright,heavy,soft\n1,sad,2,6,5\n2,sad,1,,6\n1,happy,7,2,3\n1,neutral,4,4,4\n";

  private static final Sound TONE = tone();

  private static Sound tone() {
    float[] samples = new float[2000];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (0.1 * Math.sin(0.25 * i) + 0.05 * Math.sin(0.75 * i));
    }
    return Sound.of(8000, samples);
  }

  private static Score tune() {
    Score.Builder tune = Score.builder();
    IntStream.range(0, 12)
        .forEach(i -> tune.add(Note.builder(60 + 2 * i, i, 1).id("n" + i).build()));
    return tune.build();
  }

  private static void write(Performance performance) {
    assertThat(performance.seconds()).isFinite();
    Midi.write(performance, OutputStream.nullOutputStream());
  }

  private static void playScore(InputStream in) {
    write(Performer.of(MusicXml.read(in)).perform("sad"));
  }

  private static void playMidi(InputStream in) {
    write(Midi.performerOf(Midi.read(in)).perform("sad"));
  }

  private static void readSound(InputStream in) {
    assertThat(Sound.read(in).peak()).isFinite();
  }

  private static void readMatch(InputStream in) {
    write(MatchFile.read(in, TUNE.score().orElseThrow()));
  }

  private static void follow(InputStream in) {
    write(TUNE.perform(Trajectory.read(in)));
  }

  private static void placeByRatings(InputStream in) {
    List<Take> takes =
        List.of(
            Take.of("neutral", TUNE.perform()),
            Take.of("sad", SAD),
            Take.of("happy", TUNE.perform("happy")));
    write(TUNE.in(LearnedSpace.of(takes, Ratings.read(in)).space()).perform("sad"));
  }

  /** Else the properties below would hold for the wrong reason. */
  @Example
  void theUndamagedFilesAreGood() {
    playScore(Fixtures.open("corners.musicxml"));
    playMidi(new ByteArrayInputStream(MIDI));
    assertThat(Midi.read(new ByteArrayInputStream(MIDI)).warnings()).isEmpty();
    assertThat(SOUNDS).allMatch(sound -> Sound.read(new ByteArrayInputStream(sound)).length() == 2);
    readMatch(new ByteArrayInputStream(MATCH.getBytes(UTF_8)));
    follow(new ByteArrayInputStream(TRAJECTORY.getBytes(UTF_8)));
    placeByRatings(new ByteArrayInputStream(RATINGS.getBytes(UTF_8)));
  }

  @Property(seed = "1")
  void musicXml(@ForAll long seed) {
    Damage.givesResultOrRefusal(Damage.toText(SCORE, seed), DamagedFilesTest::playScore);
  }

  @Property(seed = "1")
  void compressedMusicXml(@ForAll long seed) {
    Damage.givesResultOrRefusal(
        Damage.toBytes(Fixtures.bytes("version1/sonata.mxl"), seed), MusicXml::read);
  }

  @Property(seed = "1")
  void midi(@ForAll long seed) {
    Damage.givesResultOrRefusal(Damage.toBytes(MIDI, seed), DamagedFilesTest::playMidi);
  }

  @Property(seed = "1")
  void wavAndAiff(@ForAll long seed) {
    SOUNDS.forEach(
        sound ->
            Damage.givesResultOrRefusal(Damage.toBytes(sound, seed), DamagedFilesTest::readSound));
  }

  @Property(seed = "1", tries = 40)
  void compressedSound(@ForAll long seed) {
    for (String format : List.of("flac", "mp3", "ogg")) {
      byte[] good = Fixtures.bytes("/dev/expressive/examples/sound/a440." + format);
      Damage.givesResultOrRefusal(Damage.toBytes(good, seed), DamagedFilesTest::readSound);
    }
  }

  @Example
  void aHeaderThatMakesAProviderAskForGigabytesIsDamageAndNotASmallHeap() {
    compressedSound(-3407466195975653030L);
  }

  @Property(seed = "1")
  void match(@ForAll long seed) {
    Damage.givesResultOrRefusal(Damage.toText(MATCH, seed), DamagedFilesTest::readMatch);
  }

  @Property(seed = "1")
  void trajectory(@ForAll long seed) {
    Damage.givesResultOrRefusal(Damage.toText(TRAJECTORY, seed), DamagedFilesTest::follow);
  }

  @Property(seed = "1")
  void ratings(@ForAll long seed) {
    Damage.givesResultOrRefusal(Damage.toText(RATINGS, seed), DamagedFilesTest::placeByRatings);
  }

  @Property(seed = "1")
  void space(@ForAll long seed) {
    Damage.givesResultOrRefusal(
        Damage.toText(Fixtures.text("version1/space.json"), seed),
        in -> write(TUNE.in(ControlSpace.read(in)).perform(0.3, -0.4)));
  }

  @Property(seed = "1")
  void terms(@ForAll long seed) {
    Damage.givesResultOrRefusal(
        Damage.toText(Fixtures.text("version1/terms.json"), seed),
        in -> {
          Recognition heard = Terms.read(in).recognize(SAD, TUNE.perform());
          assertThat(heard.confidence()).isBetween(0.0, 1.0);
          write(heard.term().apply(TUNE.perform()));
        });
  }

  @Property(seed = "1")
  void style(@ForAll long seed) {
    Damage.givesResultOrRefusal(
        Damage.toText(Fixtures.text("version1/style.json"), seed),
        in -> write(TUNE.withStyle(Style.read(in)).perform()));
  }

  @Property(seed = "1", tries = 150)
  void timbre(@ForAll long seed, @ForAll boolean joint) {
    Damage.givesResultOrRefusal(
        Damage.toText(
            Fixtures.text(joint ? "version1/timbre.json" : "version1/timbre-formants.json"), seed),
        in -> {
          Rendering converting =
              Rendering.standard().with(Timbre.read(in).withDynamic(Dynamic.P, Dynamic.F));
          assertThat(Transformation.none().withPitch(4).with(converting).apply(TONE).peak())
              .isFinite();
        });
  }
}
