package io.github.bitprobe.spark;

import io.github.bitprobe.store.Store;
import io.github.bitprobe.store.Stores;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** A Hadoop path or a store's URI, with the settings that an executor needs to reach it. */
final class Location implements Serializable {
  private static final Pattern SCHEME = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*):.*");

  /** It may hold a password, so it goes into no message. */
  private final String address;

  private final boolean inHadoop;
  private final SerializableConfiguration settings;

  private Location(String address, boolean inHadoop, SerializableConfiguration settings) {
    this.address = address;
    this.inHadoop = inHadoop;
    this.settings = settings;
  }

  /** A relative path is resolved here, as an executor has another working directory. */
  static Location of(SparkSession spark, String address) throws IOException {
    Configuration hadoop = spark.sessionState().newHadoopConf();
    SerializableConfiguration settings = new SerializableConfiguration(hadoop);
    Matcher scheme = SCHEME.matcher(address);
    if (scheme.matches() && !isHadoops(scheme.group(1).toLowerCase(Locale.ROOT), hadoop)) {
      return new Location(address, false, settings);
    }
    Path path = new Path(address);
    return new Location(path.getFileSystem(hadoop).makeQualified(path).toString(), true, settings);
  }

  boolean isInHadoop() {
    return inHadoop;
  }

  /** Whether it is a file of the machine that asks, such as one on a shared mount. */
  boolean isLocalFile() {
    return inHadoop && "file".equals(path().toUri().getScheme());
  }

  java.nio.file.Path localFile() {
    return java.nio.file.Path.of(path().toUri());
  }

  Path path() {
    return new Path(address);
  }

  Location sibling(String name) {
    return new Location(new Path(path().getParent(), name).toString(), true, settings);
  }

  Configuration settings() {
    return settings.value();
  }

  /** Without Hadoop's side files of checksums: a set has its own, and others may replace it. */
  FileSystem fileSystem() throws IOException {
    FileSystem files = path().getFileSystem(settings());
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }

  Store openStore() throws IOException {
    if (inHadoop) {
      return new HadoopStore(fileSystem(), path());
    }
    try {
      return Stores.open(new URI(address));
    } catch (URISyntaxException e) {
      throw malformed(e);
    }
  }

  /** Leaves out the cause, whose message repeats the URI. */
  private static IOException malformed(URISyntaxException e) {
    return new IOException("the set's URI is malformed: " + e.getReason() + "; percent-encode it");
  }

  /** Hadoop's own HTTP file system cannot read ranges. */
  private static boolean isHadoops(String scheme, Configuration hadoop) throws IOException {
    if (scheme.equals("http") || scheme.equals("https")) {
      return false;
    }
    try {
      return FileSystem.getFileSystemClass(scheme, hadoop) != null;
    } catch (UnsupportedFileSystemException e) {
      return false;
    }
  }
}
