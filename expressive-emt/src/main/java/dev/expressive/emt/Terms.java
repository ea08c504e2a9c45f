package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performance.Performance;
import dev.expressive.emt.internal.classifier.TermClassifier;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** A set of terms, and the means to recognise them. Immutable. */
public final class Terms {
  private final List<Term> terms;
  private final @Nullable TermClassifier recogniser;

  Terms(List<Term> terms, @Nullable TermClassifier recogniser) {
    if (terms.isEmpty()) {
      throw new ExpressiveException("there must be at least one term");
    }
    Set<String> seen = new HashSet<>();
    terms.stream()
        .filter(term -> !seen.add(Names.fold(term.name())))
        .findFirst()
        .ifPresent(
            term -> {
              throw new ExpressiveException(
                  "the term " + Text.quote(term.name()) + " is there twice");
            });
    this.terms = List.copyOf(terms);
    this.recogniser = recogniser;
  }

  /**
   * Tranquillo, Grazioso, Scherzando, Risoluto, Maestoso, Affettuoso, Espressivo, Agitato, Con Brio
   * and Cantabile. Their values are this project's design, not measurements.
   */
  public static Terms builtIn() {
    return BuiltInTerms.ALL;
  }

  /** These terms. A take is recognised as the nearest. */
  public static Terms of(List<Term> terms) {
    return new Terms(terms, null);
  }

  /** Reads a terms file. */
  public static Terms read(Path file) {
    return Storage.read(file, TermsFile::read);
  }

  /** Reads a terms file, and leaves the stream open. */
  public static Terms read(InputStream in) {
    return Storage.read(in, TermsFile::read);
  }

  /** Writes a terms file. A failure leaves an existing file as it was. */
  public void write(Path file) {
    Storage.write(file, out -> TermsFile.write(this, out));
  }

  /** Writes a terms file, and leaves the stream open. */
  public void write(OutputStream stream) {
    Storage.write(stream, out -> TermsFile.write(this, out));
  }

  /** There is at least one. */
  public List<Term> all() {
    return terms;
  }

  /** The term of this name, in any letter case, or an error that names the nearest. */
  public Term get(String name) {
    List<String> names = terms.stream().map(Term::name).collect(toList());
    return terms.get(names.indexOf(Names.require("term", name, names)));
  }

  /** With every term using one of its two contours. */
  public Terms with(ContourKind kind) {
    return new Terms(terms.stream().map(term -> term.with(kind)).collect(toList()), recogniser);
  }

  /**
   * The term that a take sounds most like, against the same player's neutral take: by the learned
   * recogniser if there is one, else the nearest.
   *
   * @throws ExpressiveException if the two are not of the same music
   */
  public Recognition recognize(Performance take, Performance neutral) {
    if (take.isRecorded() != neutral.isRecorded()
        && !take.notes().isEmpty()
        && !neutral.notes().isEmpty()) {
      throw new ExpressiveException(
          "a take and its neutral one must both be recordings, or both MIDI");
    }
    TakeFeatures heard = new TakeFeatures(take, neutral, TakeAlignment.between(neutral, take));
    RealVector confidences =
        new ArrayRealVector(
            recogniser != null
                ? recogniser.confidences(heard.traits())
                : NearestTermClassifier.confidences(
                    heard, terms, TakeAlignment.between(neutral, neutral)));
    return new Recognition(terms.get(confidences.getMaxIndex()), confidences.getMaxValue());
  }

  /**
   * A modifier that applies each of these terms where a score's words name it: in a heading until
   * the next, and under one part for that part's phrase. A term colours the written dynamic, and in
   * a tempo mark it leaves the tempo alone. An intention that the caller chooses outranks it.
   */
  public CueModifier modifier() {
    return new TermWords(terms);
  }

  Optional<TermClassifier> recogniser() {
    return Optional.ofNullable(recogniser);
  }
}
