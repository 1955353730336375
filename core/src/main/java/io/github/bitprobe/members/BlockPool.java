package io.github.bitprobe.members;

import io.github.bitprobe.work.ScratchFile;
import io.github.bitprobe.work.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps blocks of words: in the heap up to a budget, and beyond it in a scratch file. Freed places
 * are used again, so moving keys from one spool to others takes no more room.
 */
final class BlockPool implements AutoCloseable {
  static final int BLOCK_WORDS = 1 << 12;

  private final Workspace workspace;
  private final long heapBlocks;
  private final List<long[]> inHeap = new ArrayList<>();
  private final Deque<Long> freed = new ArrayDeque<>();
  private @Nullable ScratchFile file;
  private long handles;

  BlockPool(Workspace workspace) {
    this.workspace = workspace;
    heapBlocks = workspace.heapBudget() / (BLOCK_WORDS * Long.BYTES);
  }

  /** Stores a copy of a block, and returns its handle. */
  synchronized long put(long[] block) {
    long handle = freed.isEmpty() ? handles++ : freed.pop();
    if (handle >= heapBlocks) {
      file().write((handle - heapBlocks) * BLOCK_WORDS, block, BLOCK_WORDS);
    } else if (handle == inHeap.size()) {
      inHeap.add(block.clone());
    } else {
      System.arraycopy(block, 0, inHeap.get((int) handle), 0, BLOCK_WORDS);
    }
    return handle;
  }

  synchronized void get(long handle, long[] block) {
    if (handle >= heapBlocks) {
      file().read((handle - heapBlocks) * BLOCK_WORDS, block);
    } else {
      System.arraycopy(inHeap.get((int) handle), 0, block, 0, BLOCK_WORDS);
    }
  }

  synchronized void free(long handle) {
    freed.push(handle);
  }

  private ScratchFile file() {
    if (file == null) {
      file = new ScratchFile(workspace.directory());
    }
    return file;
  }

  @Override
  public synchronized void close() {
    inHeap.clear();
    if (file != null) {
      file.close();
    }
  }
}
