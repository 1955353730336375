package io.github.bitprobe.hash;

/** The polynomial x^degree + tail over GF(2), and multiplication modulo it. */
record BinaryModulus(int degree, long tail) {

  static BinaryModulus leastIrreducible(int degree) {
    for (long tail = 0; ; tail++) {
      BinaryModulus candidate = new BinaryModulus(degree, tail);
      if (candidate.isIrreducible()) {
        return candidate;
      }
    }
  }

  long multiply(long a, long b) {
    // Aligned to the top of the word, x^degree is the bit that a shift drops.
    int gap = Long.SIZE - degree;
    long alignedTail = tail << gap;
    long multiple = a << gap;
    long product = 0;
    for (long rest = b; rest != 0; rest >>>= 1) {
      product ^= multiple & -(rest & 1);
      multiple = (multiple << 1) ^ (alignedTail & (multiple >> 63));
    }
    return product >>> gap;
  }

  /** Ben-Or's test: every irreducible polynomial of degree i divides x^(2^i) - x. */
  private boolean isIrreducible() {
    long x = 2;
    long power = x;
    for (int i = 1; i <= degree / 2; i++) {
      power = multiply(power, power);
      if (!isCoprimeTo(power ^ x)) {
        return false;
      }
    }
    return true;
  }

  private boolean isCoprimeTo(long polynomial) {
    if (polynomial == 0) {
      return false;
    }
    // The modulus may have 65 bits, so its leading term is reduced in two steps.
    long a = polynomial;
    long b = remainder((remainder(1L << (degree - 1), a) << 1) ^ tail, a);
    while (b != 0) {
      long next = remainder(a, b);
      a = b;
      b = next;
    }
    return a == 1;
  }

  private static long remainder(long dividend, long divisor) {
    int divisorZeros = Long.numberOfLeadingZeros(divisor);
    long rest = dividend;
    while (Long.numberOfLeadingZeros(rest) <= divisorZeros) {
      rest ^= divisor << (divisorZeros - Long.numberOfLeadingZeros(rest));
    }
    return rest;
  }
}
