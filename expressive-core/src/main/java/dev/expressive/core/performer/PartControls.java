package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.PartLookup;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.score.Part;
import dev.expressive.core.space.Point;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The controls of a part or a staff, from {@link Transport#part(String)}. Whatever is done to it,
 * the others play just as they did. Any thread may call them. In a queued piece they hold for the
 * parts of the same name.
 */
public final class PartControls {
  private final Transport transport;
  private final List<Part> parts;
  private final List<Integer> chosen;
  private final int staff;

  private PartControls(Transport transport, List<Part> parts, List<Integer> chosen, int staff) {
    this.transport = transport;
    this.parts = parts;
    this.chosen = chosen;
    this.staff = staff;
  }

  static PartControls at(Transport transport, int index) {
    List<Part> parts = transport.parts();
    return new PartControls(
        transport, parts, List.of(PartLookup.at(namesOf(parts), index)), Strip.ALL_STAVES);
  }

  static PartControls named(Transport transport, String name) {
    List<Part> parts = transport.parts();
    return new PartControls(
        transport,
        parts,
        PartLookup.named(namesOf(parts), index -> parts.get(index).isPercussion(), name),
        Strip.ALL_STAVES);
  }

  private static List<String> namesOf(List<Part> parts) {
    return parts.stream().map(Part::name).collect(toList());
  }

  /** One staff of it, counted from 1 at the top: 2 is a pianist's left hand. */
  public PartControls staff(int number) {
    int staves = chosen.stream().mapToInt(index -> parts.get(index).staves()).max().getAsInt();
    return new PartControls(
        transport, parts, chosen, Require.between(number, 1, staves, "a staff of this part"));
  }

  /** The same, also where a score built in code has not declared that staff. */
  PartControls anyStaff(int number) {
    return new PartControls(transport, parts, chosen, number);
  }

  /**
   * Silences it, also in the middle of a note, or lets it be heard again. Listeners still get its
   * notes.
   */
  public void setMuted(boolean muted) {
    change(strip -> strip.muted = muted);
  }

  /** False until it is set. */
  public boolean isMuted() {
    return strip().muted;
  }

  /** While any part or staff is solo, only those are heard. */
  public void setSolo(boolean solo) {
    change(strip -> strip.solo = solo);
  }

  /** False until it is set. */
  public boolean isSolo() {
    return strip().solo;
  }

  /** From 0 to 1, on the scale of {@link Transport#setVolume}. */
  public void setVolume(double share) {
    Strip.Fade now = new Strip.Fade(Require.between(share, 0, 1, "a volume"), 0);
    change(
        strip -> {
          strip.set = now;
          strip.goal = now;
        });
  }

  /** The volume that it has or is fading to; 1 until it is set. */
  public double volume() {
    return strip().goal.volume;
  }

  /** Goes evenly from its present volume to another. If it is muted, it comes back from silence. */
  public void fadeTo(double share, Duration time) {
    Strip.Fade goal =
        new Strip.Fade(Require.between(share, 0, 1, "a volume"), Transport.secondsOf(time));
    change(
        strip -> {
          strip.set = strip.muted ? new Strip.Fade(0, 0) : strip.set;
          strip.muted = false;
          strip.goal = goal;
        });
  }

  /** Fades to full volume. */
  public void fadeIn(Duration time) {
    fadeTo(1, time);
  }

  /** Fades to silence. */
  public void fadeOut(Duration time) {
    fadeTo(0, time);
  }

  /**
   * Gives it an intention of its own, for its level, articulation and tone. It keeps the others'
   * time.
   */
  public void moveTo(String intention) {
    intend(transport.state.controls().steering.to(intention).fixedFactors());
  }

  /** The same for a point of {@link Transport#space()}. */
  public void moveTo(double x, double y) {
    intend(transport.state.controls().steering.to(new Point(x, y)).fixedFactors());
  }

  /** Lets it play with the others' intention again. */
  public void rejoin() {
    intend(null);
  }

  private void intend(@Nullable Factors factors) {
    change(strip -> strip.factors = factors);
  }

  private Strip strip() {
    List<Strip> strips = transport.state.controls().strips;
    int place = placeOf(chosen.get(0), strips);
    return place < 0 ? fresh(chosen.get(0)) : strips.get(place);
  }

  private Strip fresh(int index) {
    return new Strip(parts.get(index), index, staff);
  }

  private int placeOf(int index, List<Strip> strips) {
    return IntStream.range(0, strips.size())
        .filter(i -> strips.get(i).staff == staff && strips.get(i).isFor(parts, index))
        .findFirst()
        .orElse(-1);
  }

  private void change(Consumer<Strip> change) {
    transport.change(
        controls -> {
          List<Strip> strips = new ArrayList<>(controls.strips);
          for (int index : chosen) {
            int place = placeOf(index, strips);
            Strip strip = place < 0 ? fresh(index) : strips.remove(place).copy();
            change.accept(strip);
            strips.add(strip);
          }
          controls.strips = strips;
        });
  }
}
