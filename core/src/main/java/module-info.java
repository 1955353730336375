/** Static sets that answer in one read, with a guarantee for every key. */
@org.jspecify.annotations.NullMarked
module io.github.bitprobe {
  requires static org.jspecify;
  requires java.net.http;

  exports io.github.bitprobe.bounds;
  exports io.github.bitprobe;
  exports io.github.bitprobe.error;
  exports io.github.bitprobe.hash;
  exports io.github.bitprobe.store;

  uses io.github.bitprobe.store.StoreProvider;
}
