package io.github.bitprobe.testing;

import io.github.bitprobe.StaticSet;
import java.net.InetAddress;
import java.util.UUID;

/** Calls the single query that suits a key's class. */
public final class Ask {
  private Ask() {}

  public static boolean contains(StaticSet set, Object key) {
    return key instanceof Long number
        ? set.contains(number)
        : key instanceof InetAddress address
            ? set.contains(address)
            : key instanceof UUID uuid ? set.contains(uuid) : set.contains((String) key);
  }

  public static boolean probe(StaticSet set, Object key) {
    return key instanceof Long number
        ? set.probe(number)
        : key instanceof InetAddress address
            ? set.probe(address)
            : key instanceof UUID uuid ? set.probe(uuid) : set.probe((String) key);
  }
}
