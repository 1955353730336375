package io.github.bitprobe.testing;

import io.github.bitprobe.StaticSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Set files as arrays, taken apart by docs/format.md and not by the reader's own code. */
public final class SetBytes {
  public static final int CACHED_WORD_AT = 108;

  private SetBytes() {}

  public static byte[] of(StaticSet set) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      set.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static StaticSet open(byte[] file) throws IOException {
    return StaticSet.open(new ByteArrayInputStream(file));
  }

  public static ByteBuffer fields(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  public static int tableStart(byte[] file) {
    return fields(file).getInt(12);
  }

  public static int tableBytes(byte[] file) {
    return (int) fields(file).getLong(96);
  }

  public static int cachedBytes(byte[] file) {
    return fields(file).getInt(104);
  }

  /** Makes the checksums of {@code forged} right, where they lie in {@code original}. */
  public static byte[] repaired(byte[] forged, byte[] original) {
    int start = tableStart(original);
    int end = start + tableBytes(original);
    ByteBuffer out = fields(forged);
    out.putInt(16, crc(forged, 0, 16)).putInt(20, crc(forged, 24, start));
    for (int block = 0; original[30] == 0 && start + block * 65536 < end; block++) {
      int from = start + block * 65536;
      out.putInt(end + 4 * block, crc(forged, from, Math.min(end, from + 65536)));
    }
    System.arraycopy(forged, 16, forged, forged.length - 8, 8);
    return forged;
  }

  private static int crc(byte[] bytes, int from, int to) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }
}
