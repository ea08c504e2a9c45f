package dev.expressive.examples.cli;

import dev.expressive.core.score.Solo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code follow} and {@code align} that say which notes the person plays. */
final class SoloOptions {
  @Option(
      names = "--solo-part",
      paramLabel = "PART",
      description = "The person plays this part, by name or number from 1.")
  private @Nullable String part;

  @Option(
      names = "--solo-staff",
      paramLabel = "N",
      description = "The person plays this staff, from 1 at the top of the page or of the part.")
  private @Nullable Integer staff;

  /** Empty if neither is given. */
  Optional<Solo> solo() {
    Solo solo = part == null ? Solo.all() : Solo.part(part);
    return staff != null
        ? Optional.of(solo.onStaff(staff))
        : part != null ? Optional.of(solo) : Optional.empty();
  }
}
