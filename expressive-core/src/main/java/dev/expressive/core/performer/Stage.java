package dev.expressive.core.performer;

import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The layers that are sounding, and the entries that wait for their boundary in the main one. It
 * belongs to the playing thread.
 */
final class Stage {
  /** More stingers and fading pieces than a game has at once. */
  private static final int USUAL_GUESTS = 32;

  /** A beat that is no further ahead has been played. */
  private static final double PASSED_SECONDS = 1e-4;

  final Factors glideOrigin = new Factors();
  final List<Layer> guests = new ArrayList<>(USUAL_GUESTS);
  Layer main;

  private final TransportState state;
  private Controls controls;

  Stage(TransportState state, Layer first, Controls controls) {
    this.state = state;
    this.controls = controls;
    main = first;
  }

  /** The main layer goes on from a time of its own, which in a count-in is later. */
  void obey(Controls asked, double time, double mainTime) {
    Glide glide = asked.glide;
    if (glide != null && !glide.equals(controls.glide)) {
      if (glide.interrupts && controls.glide != null && state.current.begun != null) {
        glideOrigin.approach(main.cursor.factors(), 1);
      } else {
        glide.origin.read(main.piece, main.cursor, glide.scratch, glideOrigin);
      }
    }
    boolean replans =
        !state.loopOf(asked).equals(main.loop()) || !Objects.equals(asked.queued, controls.queued);
    controls = asked;
    for (int i = 0; i < asked.strips.size(); i++) {
      asked.strips.get(i).takeUp();
    }
    main.setLoop(state.loopOf(asked));
    main.dispatch.listeners = asked.listeners;
    Accompaniment wanted =
        asked.accompaniment != null && asked.accompaniment.fits(main.piece)
            ? asked.accompaniment
            : null;
    if (!Objects.equals(wanted, main.accompaniment)) {
      main.accompany(wanted);
    }
    obey(main, time, mainTime);
    for (int i = 0; i < guests.size(); i++) {
      obey(guests.get(i), time, time);
    }
    if (replans) {
      forgetBoundaries();
    }
  }

  private void obey(Layer layer, double time, double fromTime) {
    layer.obey(controls, glideOrigin);
    if (!controls.playing) {
      layer.goOnFrom(time);
      layer.cursor.releaseAll(layer.dispatch);
    }
    layer.goOnFrom(fromTime);
    layer.adjust(time);
  }

  /** After a jump, they have to be found again. */
  void forgetBoundaries() {
    main.cursor.stopQuarter = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= controls.stingers.size(); i++) {
      Entry entry = waiting(i);
      if (entry != null) {
        entry.dueQuarter = Double.NaN;
      }
    }
  }

  /** The queued entry at 0, and then the stingers; null for one that has come in. */
  private @Nullable Entry waiting(int place) {
    Entry entry = place == 0 ? controls.queued : controls.stingers.get(place - 1);
    return entry == null || entry.taken ? null : entry;
  }

  /** When the first of the waiting entries is due, or infinity. */
  double entryTime() {
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= controls.stingers.size(); i++) {
      first = Math.min(first, timeOf(i));
    }
    return first;
  }

  private double timeOf(int place) {
    Entry entry = waiting(place);
    if (entry == null) {
      return Double.POSITIVE_INFINITY;
    } else if (Double.isNaN(entry.dueQuarter)) {
      boolean cuts = place == 0 && entry.fadeSeconds == 0;
      entry.dueQuarter =
          boundaryOf(
              entry,
              cuts,
              entry.pickupSeconds / (place == 0 ? 1 : paceOf(Objects.requireNonNull(entry.layer))));
      main.cursor.stopQuarter = cuts ? entry.dueQuarter : main.cursor.stopQuarter;
    }
    return main.timeAt(entry.dueQuarter);
  }

  /** A cut does not come so soon that a note which leads its beat has been struck already. */
  private double boundaryOf(Entry entry, boolean cuts, double pickupSeconds) {
    Cursor cursor = main.cursor;
    double end = cursor.loop.isOn() ? cursor.loop.toQuarter : main.piece.bars().closingQuarter();
    if (entry.boundary == Boundary.NOW) {
      return Math.min(end, main.quarter());
    }
    double pickup = entry.boundary == Boundary.NEXT_BEAT ? 0 : pickupSeconds;
    double soonest =
        quarterAt(
            cursor.place()
                + pickup
                + (cuts ? Steps.LONGEST_LEAD_SECONDS : cursor.place() > 0 ? PASSED_SECONDS : 0));
    Beats beats = main.piece.beats();
    int beat = entry.boundary == Boundary.END ? beats.count() : beats.from(soonest);
    while (beat < beats.count()
        && (entry.boundary == Boundary.NEXT_BAR
            ? beats.number(beat) != 1
            : beats.number(beat) == 0)) {
      beat++;
    }
    double quarter = Math.min(beats.quarter(beat), end);
    if (pickup == 0) {
      return quarter;
    } else if (quarter >= soonest) {
      return quarterAt(cursor.loop.secondsAt(quarter) - pickup);
    }
    boolean fitsNextLap =
        cursor.loop.isOn()
            && cursor.loop.endSeconds - cursor.loop.startSeconds
                > pickup + 2 * Steps.LONGEST_LEAD_SECONDS;
    return fitsNextLap ? Double.POSITIVE_INFINITY : end;
  }

  private double quarterAt(double neutralSeconds) {
    return main.cursor.positionOn(Trajectory.Axis.QUARTERS, neutralSeconds);
  }

  /** A stinger takes the music's beat, or twice or half that, whichever is nearest to its own. */
  private double paceOf(Layer stinger) {
    double octaves =
        Math.log(stinger.neutralBeatSecondsAt(0) / main.neutralBeatSecondsAt(main.quarter()))
            / Math.log(2);
    return main.cursor.isOver() ? 1 : Math.pow(2, octaves - Math.rint(octaves));
  }

  /**
   * Lets in an entry that is due by a time: a stinger first, which would otherwise miss its beat.
   */
  void enter(double time, double latest) {
    int place = controls.stingers.size();
    while (timeOf(place) > latest) {
      place--;
    }
    Entry entry = Objects.requireNonNull(waiting(place));
    main.passTo(time);
    state.over = false;
    if (place > 0) {
      addStinger(Objects.requireNonNull(entry.layer), time);
      entry.taken = true;
    } else {
      handOver(entry, time);
    }
  }

  private void addStinger(Layer stinger, double time) {
    stinger.pace = paceOf(stinger);
    stinger.obey(controls, glideOrigin);
    stinger.jumpTo(0, true, time);
    stinger.adjust(time);
    guests.add(stinger);
  }

  private void handOver(Entry entry, double time) {
    entry.loop = entry.isSection || main.loop().isOn() ? entry.loop : LoopPlan.NONE;
    Layer next = entry.layer;
    if (next == null) {
      main.cursor.releaseAll(main.dispatch);
      entry.begun = main.piece;
    } else {
      leave(main, entry.fadeSeconds, time);
      main = next;
      if (entry.fadeSeconds > 0) {
        next.fadeIn(entry.fadeSeconds);
      }
    }
    state.quarter = entry.fromQuarter;
    state.current = entry;
    entry.taken = true;
    main.obey(controls, glideOrigin);
    main.setLoop(entry.loop);
    main.dispatch.listeners = controls.listeners;
    main.jumpTo(entry.fromQuarter, true, time);
    main.adjust(time);
    forgetBoundaries();
    main.dispatch.entered(entry.performer);
  }

  private void leave(Layer layer, double fadeSeconds, double time) {
    layer.dispatch.listeners = List.of();
    if (layer.accompaniment != null) {
      layer.accompany(null);
      layer.goOnFrom(time);
    }
    if (fadeSeconds > 0 && !layer.cursor.isOver()) {
      layer.fadeOut(fadeSeconds);
      guests.add(layer);
    } else {
      layer.close(time);
    }
  }

  /** The index of the guest whose next event is soonest, or -1. */
  int soonestGuest() {
    int soonest = guests.isEmpty() ? -1 : 0;
    for (int i = 1; i < guests.size(); i++) {
      soonest = guests.get(i).dueTime() < guests.get(soonest).dueTime() ? i : soonest;
    }
    return soonest;
  }

  void dismissGuests(double time) {
    for (int i = guests.size() - 1; i >= 0; i--) {
      if (guests.get(i).cursor.isOver() || guests.get(i).hasFadedOut()) {
        guests.remove(i).close(time);
      }
    }
  }

  /** Whether a glide, a fade or a crossfade is under way. */
  boolean isMoving() {
    boolean moving = (controls.glide != null && controls.glide.share < 1) || main.isFading();
    for (int i = 0; i < controls.strips.size(); i++) {
      moving |= controls.strips.get(i).isFading();
    }
    for (int i = 0; i < guests.size(); i++) {
      moving |= guests.get(i).isFading();
    }
    return moving;
  }

  /** Takes them on by so many seconds, at a time. */
  void move(double seconds, double time) {
    Glide glide = controls.glide;
    if (glide != null && glide.share < 1) {
      double share =
          glide.share
              + seconds
                  / (glide.beats > 0
                      ? glide.beats * main.beatSecondsAt(main.quarter())
                      : glide.seconds);
      glide.share = share > 1 - 1e-9 ? 1 : share;
    }
    for (int i = 0; i < controls.strips.size(); i++) {
      controls.strips.get(i).advance(seconds);
    }
    for (int i = -1; i < guests.size(); i++) {
      Layer layer = i < 0 ? main : guests.get(i);
      layer.fade(seconds);
      layer.revoice(time);
    }
  }
}
