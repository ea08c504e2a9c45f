package dev.expressive.core.musicxml;

/** Decides what becomes of each child of an element, as the document streams past. */
interface XmlVisitor {
  /** Calls one of the tag's ways of going on, or none to pass over the element. */
  void child(XmlTag tag);

  /** The element has ended. */
  default void end() {}
}
