package dev.expressive.core.musicxml;

import java.util.function.Consumer;

/** An element that has just started. It is valid only during the call that gives it. */
interface XmlTag {
  /** Without any prefix. */
  String name();

  /** Empty if it is missing. */
  String attribute(String name);

  int line();

  /** Shows its children to a visitor, one by one. */
  void enter(XmlVisitor visitor);

  /** Hands it over when it has ended, with all that is in it. */
  void hold(Consumer<Element> reader);
}
