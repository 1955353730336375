package io.github.bitprobe.derandomize;

/** A score of a string of bits, under changes of one bit at a time. */
interface Landscape {
  /** Returns the current bits, not a copy. */
  boolean[] bits();

  /** Returns how much flipping a bit would add to the score. */
  long gain(int bit);

  void flip(int bit);

  /** Returns the steps that it takes to judge and flip every bit once. */
  long sweepCost();
}
