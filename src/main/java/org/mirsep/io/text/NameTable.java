package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct names in order, and finds them by their UTF-8 bytes without allocation. */
public final class NameTable {
  public static final int ABSENT = -1;

  /** Random, so that no file can be made to collide. Nothing else depends on it. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private byte[] pool = new byte[256];
  private int[] start = new int[17];
  private int[] slots = new int[32];
  private int size;

  /** A table of names that are distinct. */
  public static NameTable of(List<String> names) {
    NameTable table = new NameTable();
    for (String name : names) {
      table.add(name);
    }
    return table;
  }

  public int size() {
    return size;
  }

  /** Text with a lone surrogate, which UTF-8 would spell as '?', is no name. */
  public int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    int number = find(bytes, 0, bytes.length);
    return number != ABSENT && name(number).equals(name) ? number : ABSENT;
  }

  public int find(byte[] text, int from, int to) {
    return slots[slot(text, from, to)] - 1;
  }

  /** Whether the name with a number, if there is one, is the given text. */
  public boolean matches(int number, byte[] text, int from, int to) {
    if (number < 0 || number >= size || start[number + 1] - start[number] != to - from) {
      return false;
    }
    int offset = start[number] - from;
    for (int at = to - 1; at >= from; at--) {
      if (pool[at + offset] != text[at]) {
        return false;
      }
    }
    return true;
  }

  public int add(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** Adds a name that is absent, and returns its number. */
  public int add(byte[] text, int from, int to) {
    if (size + 1 == start.length) {
      start = Arrays.copyOf(start, 2 * size + 1);
      slots = new int[4 * size];
      for (int k = 0; k < size; k++) {
        slots[slot(pool, start[k], start[k + 1])] = k + 1;
      }
    }
    long end = (long) start[size] + to - from;
    if (end > pool.length) {
      pool = Arrays.copyOf(pool, (int) Math.min(2 * end, Integer.MAX_VALUE));
    }
    System.arraycopy(text, from, pool, start[size], to - from);
    start[size + 1] = (int) end;
    slots[slot(text, from, to)] = size + 1;
    return size++;
  }

  public String name(int number) {
    return new String(pool, start[number], start[number + 1] - start[number], UTF_8);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(size);
    for (int k = 0; k < size; k++) {
      names.add(name(k));
    }
    return names;
  }

  private int slot(byte[] text, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (Long.rotateLeft(hash, 23) ^ text[at]) * multiplier;
    }
    int mask = slots.length - 1;
    int slot = (int) (((hash ^ (hash >>> 29)) * multiplier) >>> Integer.SIZE) & mask;
    while (slots[slot] != 0 && !matches(slots[slot] - 1, text, from, to)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
