package dev.expressive.core.space;

/** Both mappings make the expression at a point a weighted sum of the intentions' own. */
interface Weighting {
  /** One weight for each intention. They sum to 1. */
  double[] at(Point point);
}
