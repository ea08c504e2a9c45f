package dev.expressive.core.performer.internal;

/** The sounding notes, soonest end first: a binary heap of indices that allocates nothing. */
final class Releases {
  /** Times this close are the same time. */
  static final double ROUNDING_SECONDS = 1e-9;

  private final double[] ends;
  private final int[] heap;
  private int size;

  Releases(int notes) {
    ends = new double[notes];
    heap = new int[notes];
  }

  void clear() {
    size = 0;
  }

  double nextSeconds() {
    return size == 0 ? Double.POSITIVE_INFINITY : ends[heap[0]];
  }

  void add(int note, double endSeconds) {
    ends[note] = endSeconds;
    int place = size++;
    for (; place > 0 && sooner(note, heap[(place - 1) / 2]); place = (place - 1) / 2) {
      heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = note;
  }

  int remove() {
    int first = heap[0];
    int last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && sooner(heap[child + 1], heap[child])) {
        child++;
      }
      if (!sooner(heap[child], last)) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return first;
  }

  /** Notes that end together end in the order of their onsets, however their ends were rounded. */
  private boolean sooner(int one, int other) {
    double lead = ends[other] - ends[one];
    return Math.abs(lead) <= ROUNDING_SECONDS ? one < other : lead > 0;
  }
}
