package dev.expressive.rbfn;

import dev.expressive.rbfn.envelope.ConversionPattern;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** What an instrument's spectrum is at each pitch and dynamic. */
sealed interface Law permits JointLaw, PaperLaw {
  /**
   * The levels of so many harmonics at a pitch, as a function of a dynamic in the learned range.
   */
  DoubleFunction<double[]> at(double pitch, int count);

  /** The network whose size is reported. */
  PatternMap patterns();

  /** The highest frequency that was heard. */
  double topHz();

  /**
   * What a procedure makes of some examples before the shape of its network is chosen.
   *
   * @param patterns what that network is to learn
   */
  record Draft(PatternSet patterns, Function<Shape, Law> finish) {
    static Draft of(Training.Procedure procedure, List<Example> examples) {
      return switch (procedure) {
        case JOINT -> JointLaw.draft(examples);
        case WAVEFORM_PRESERVING -> PaperLaw.draft(examples, ConversionPattern.WAVEFORM_PRESERVING);
        case FORMANT_PRESERVING -> PaperLaw.draft(examples, ConversionPattern.FORMANT_PRESERVING);
      };
    }
  }
}
