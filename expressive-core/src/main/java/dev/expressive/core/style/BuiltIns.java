package dev.expressive.core.style;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.score.Mark;
import dev.expressive.core.style.Style.Member;
import java.util.List;
import java.util.Set;

/** Every built-in modifier, in the order that they act, with its weight in the rules style. */
final class BuiltIns {
  /** Acts only with a seed, and so is on in every style that does not turn it off. */
  static final String TAKE = "take";

  /** What a score says outright. */
  static final Set<String> NOMINAL =
      Set.of(
          "tempo-marks",
          "movement-pause",
          "dynamics",
          "hairpins",
          "swell",
          "techniques",
          "grace-notes",
          "bends",
          "slashes",
          "pedal",
          "soft-pedal",
          "sostenuto-pedal",
          TAKE);

  /** The rules for what is not marked, whose work a fitted modifier does instead. */
  static final Set<String> REPLACED_BY_FITTING =
      Set.of(
          "phrase-arch",
          "final-ritardando",
          "duration-contrast",
          "melodic-charge",
          "harmonic-charge",
          "metrical-accent",
          "faster-uphill",
          "high-loud",
          "voice-leading",
          "plain-touch",
          "punctuation",
          "repetition",
          "leap-articulation",
          "manner-words",
          "harmony-pedal",
          "section-end",
          "preparation",
          "full-loud",
          "keyboard-touch",
          "headroom");

  /**
   * A fitted modifier acts before this one: after the signs that it adds to, and before the
   * ornaments that need its times.
   */
  static final String AFTER_FITTED = TAKE;

  /** Those that work in seconds come after those that set the tempo. */
  static final List<Member> ALL =
      List.of(
          new Member("tempo-marks", new TempoMarks(), 1),
          new Member("comfortable-tempo", new ComfortableTempo(), 1),
          new Member("chosen-tempo", new ChosenTempo(), 1),
          new Member("ritardando", new Ritardando(), 1),
          new Member("swing", new Swing(), 1),
          new Member("fermata", new Fermata(), 1),
          new Member("breath", new Breath(Mark.BREATH, 0.12, 0.06), 1),
          new Member("caesura", new Breath(Mark.CAESURA, 0.05, 0.5), 1),
          new Member("movement-pause", new MovementPause(), 1),
          new Member("dynamics", new Dynamics(), 1),
          new Member("hairpins", new Hairpins(), 1),
          new Member("swell", new Swell(), 1),
          new Member("sforzando", new Sforzando(), 1),
          new Member("forte-piano", new FortePiano(), 1),
          new Member("accent", Articulation.ACCENT, 1),
          new Member("marcato", Articulation.MARCATO, 1),
          new Member("tenuto", new Tenuto(), 1),
          new Member("phrase-arch", new PhraseArch(), 0.7),
          new Member("final-ritardando", new FinalRitardando(), 1),
          new Member("section-end", new SectionEnd(), 1),
          new Member("preparation", new Preparation(), 1),
          new Member("full-loud", new FullLoud(), 1),
          new Member("duration-contrast", new DurationContrast(), 1),
          new Member("melodic-charge", new MelodicCharge(), 0.5),
          new Member("harmonic-charge", new HarmonicCharge(), 0.5),
          new Member("metrical-accent", new MetricalAccent(), 1),
          new Member("faster-uphill", new FasterUphill(), 1),
          new Member("high-loud", new HighLoud(), 0.8),
          new Member("voice-leading", new VoiceLeading(), 1),
          new Member("ensemble-balance", new EnsembleBalance(), 1),
          new Member("staccato", Articulation.STACCATO, 1),
          new Member("staccatissimo", Articulation.STACCATISSIMO, 1),
          new Member("portato", Articulation.PORTATO, 1),
          new Member("slurs", new Slurs(), 1),
          new Member("plain-touch", new PlainTouch(), 1.6),
          new Member("keyboard-touch", new KeyboardTouch(), 1),
          new Member("punctuation", new Punctuation(), 1),
          new Member("repetition", new RepetitionGap(), 1.5),
          new Member("leap-articulation", new LeapArticulation(), 0.5),
          new Member("headroom", new Headroom(), 1),
          new Member("pedal", new Pedal(), 1),
          new Member("soft-pedal", new SoftPedal(), 1),
          new Member("sostenuto-pedal", new SostenutoPedal(), 1),
          new Member(TAKE, new TakeVariation(), 1),
          new Member("grace-notes", new GraceNotes(), 1),
          new Member("arpeggio", new Arpeggio(), 1),
          new Member("legato", new Legato(), 1),
          new Member("manner-words", new MannerWords(), 1),
          new Member("breathing", new Breathing(), 1),
          new Member("techniques", new PlayingTechniques(), 1),
          new Member("let-ring", new LetRing(), 1),
          new Member("trill", new Trill(), 1),
          new Member("mordent", new Mordent(), 1),
          new Member("turn", new Turn(), 1),
          new Member("tremolo", new Tremolo(), 1),
          new Member("glissando", new Glissando(), 1),
          new Member("bends", new Bends(), 1),
          new Member("long-note", new LongNote(), 1),
          new Member("vibrato", new NaturalVibrato(), 1),
          new Member("slashes", new Slashes(), 1),
          new Member("chords", new ChordAccompaniment(false), 1),
          new Member("doubled-chords", new ChordAccompaniment(true), 0),
          new Member("harmony-pedal", new HarmonyPedal(), 1),
          new Member("steady-beat", new SteadyBeat(), 1),
          new Member(
              "strict-time", (score, deviations) -> deviations.steady(0, Limits.QUARTERS), 0),
          new Member("loop-seam", new LoopSeam(), 1),
          new Member("drummer", new Drummer(), 1),
          new Member("intention-words", new IntentionWords(), 1));

  private BuiltIns() {}
}
