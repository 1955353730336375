package io.github.bitprobe;

import java.net.InetAddress;
import java.util.UUID;

/**
 * Takes the keys of a {@link KeySource}. Unless the key type was set, the first key decides it. A
 * key that does not suit the type is refused with an {@link IllegalArgumentException}. Ranges
 * include both ends.
 *
 * <p>Only the library implements this, and it may gain methods.
 */
public interface KeySink {
  /**
   * Adds an integer, as a 64-bit pattern, or an IPv4 address as its number.
   *
   * @param key the key
   */
  void add(long key);

  /**
   * Adds text or, if the key type is another, what the text spells: a CIDR block or {@code a-b}
   * too.
   *
   * @param key the key
   */
  void add(String key);

  /**
   * Adds an address.
   *
   * @param key the key
   */
  void add(InetAddress key);

  /**
   * Adds a UUID.
   *
   * @param key the key
   */
  void add(UUID key);

  /**
   * Adds a hex key by its bytes or, if the key type is text, text in UTF-8.
   *
   * @param key the key, which is not kept
   */
  void add(byte[] key);

  /**
   * Adds a range of integers.
   *
   * @param first the least key
   * @param last the greatest key
   */
  void addRange(long first, long last);

  /**
   * Adds a range of addresses.
   *
   * @param first the least key
   * @param last the greatest key
   */
  void addRange(InetAddress first, InetAddress last);

  /**
   * Adds a range of integers or addresses, as the key type says.
   *
   * @param first the least key
   * @param last the greatest key
   */
  void addRange(String first, String last);
}
