package dev.expressive.synth.internal.bank;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Reads the zones of all presets, or of all instruments, from their four chunks (SoundFont 2.04,
 * section 7).
 */
final class ZoneTable {
  private static final int BAG_BYTES = 4;
  private static final int GENERATOR_BYTES = 4;
  private static final int MODULATOR_BYTES = 10;
  private static final int ABSOLUTE_VALUE = 2;

  /** No real zone has so many, and the work for each note grows with them. */
  private static final int MOST_MODULATORS = 256;

  private final Chunk bags;
  private final Chunk generators;
  private final Chunk modulators;

  /** The generator that ends a zone and names what it plays, and how many of those there are. */
  private final Generator target;

  private final int targets;

  /** {@code level} is p for presets and i for instruments. */
  ZoneTable(Chunk hydra, char level, Generator target, int targets) {
    bags = hydra.child(level + "bag");
    generators = hydra.child(level + "gen");
    modulators = hydra.child(level + "mod");
    this.target = target;
    this.targets = targets;
  }

  /** The zones of each header but the last, which only ends the list. */
  List<List<Zone>> read(Chunk headers, int headerBytes, int bagField) {
    List<List<Zone>> all = new ArrayList<>();
    for (int i = 0; i + 1 < headers.records(headerBytes); i++) {
      int from = headers.unsignedShort(i * headerBytes + bagField);
      int to = headers.unsignedShort((i + 1) * headerBytes + bagField);
      checkRange(headers, from, to, bags, bags.records(BAG_BYTES) - 1);
      all.add(zones(from, to));
    }
    return all;
  }

  private List<Zone> zones(int from, int to) {
    List<Zone> zones = new ArrayList<>();
    Zone global = new Zone();
    for (int bag = from; bag < to; bag++) {
      Zone zone = new Zone(global);
      readGenerators(bag, zone);
      zone.add(readModulators(bag));
      if (!zone.has(target)) {
        global = bag == from ? zone : global;
      } else if (zone.index(target) >= targets) {
        throw generators.damaged(
            "names "
                + target.name().toLowerCase(Locale.ROOT)
                + " "
                + zone.index(target)
                + " of only "
                + targets);
      } else {
        zones.add(zone);
      }
    }
    return zones;
  }

  private void readGenerators(int bag, Zone zone) {
    int from = bags.unsignedShort(bag * BAG_BYTES);
    int to = bags.unsignedShort((bag + 1) * BAG_BYTES);
    checkRange(bags, from, to, generators, generators.records(GENERATOR_BYTES));
    for (int i = from; i < to && !zone.has(target); i++) {
      int number = generators.unsignedShort(i * GENERATOR_BYTES);
      if (number < Generator.COUNT) {
        zone.set(number, generators.body().getShort(i * GENERATOR_BYTES + 2));
      }
    }
  }

  private List<Modulator> readModulators(int bag) {
    int from = bags.unsignedShort(bag * BAG_BYTES + 2);
    int to = bags.unsignedShort((bag + 1) * BAG_BYTES + 2);
    // Some writers leave the chunk empty, without its closing record.
    checkRange(
        bags,
        from,
        to,
        modulators,
        modulators.body().limit() == 0 ? 0 : modulators.records(MODULATOR_BYTES));
    if (to - from > MOST_MODULATORS) {
      throw modulators.damaged("gives a zone over " + MOST_MODULATORS + " modulators");
    }
    return feeding(destination -> destination < Generator.COUNT, from, to);
  }

  /**
   * A chain is followed back from its generator, so one that goes round in a circle is never met.
   */
  private List<Modulator> feeding(IntPredicate wanted, int from, int to) {
    List<Modulator> found = new ArrayList<>();
    for (int i = from; i < to; i++) {
      int at = i * MODULATOR_BYTES;
      int destination = modulators.unsignedShort(at + 2);
      if (wanted.test(destination)) {
        int link = Modulator.LINKED | (i - from);
        found.add(
            new Modulator(
                modulators.unsignedShort(at),
                destination,
                modulators.body().getShort(at + 4),
                modulators.unsignedShort(at + 6),
                modulators.unsignedShort(at + 8) == ABSOLUTE_VALUE,
                feeding(other -> other == link, from, to)));
      }
    }
    return found.stream().filter(Modulator::isKnown).collect(toList());
  }

  private static void checkRange(Chunk holder, int from, int to, Chunk table, int most) {
    if (from > to || to > most) {
      throw holder.damaged(
          "points to records "
              + from
              + " to "
              + to
              + " of "
              + Text.quote(table.id())
              + ", which has "
              + most);
    }
  }
}
