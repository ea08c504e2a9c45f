package dev.expressive.core.musicxml;

import dev.expressive.core.score.Cue;

/** Where one part's signs in one bar are put. */
record Signs(WrittenScore score, WrittenBar bar, int part) {
  void add(Cue cue) {
    score.countSign();
    bar.cues.add(cue.inPart(part));
  }

  void start(SpanEdge.Line line, Element sign, int staff, int voice, int order, Cue cue) {
    add(
        new SpanEdge(
            line, numberOf(sign), part, staff, voice, cue.quarter(), order, cue.inPart(part)));
  }

  void stop(SpanEdge.Line line, Element sign, int staff, int voice, int order, double quarter) {
    add(new SpanEdge(line, numberOf(sign), part, staff, voice, quarter, order, null));
  }

  void warn(String what) {
    score.warnings.add("bar " + bar.number, what);
  }

  private void add(SpanEdge edge) {
    score.countSign();
    bar.edges.add(edge);
  }

  private static String numberOf(Element sign) {
    return sign.attribute("number").isEmpty() ? "1" : sign.attribute("number");
  }
}
