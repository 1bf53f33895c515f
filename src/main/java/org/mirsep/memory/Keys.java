package org.mirsep.memory;

import java.util.Arrays;
import java.util.List;

/** Finds the places of 64-bit hashes, which stand for names. A collision costs a cut at most. */
final class Keys {
  private final long[] slots;
  private final int[] places;

  /** An empty table with room for so many keys. */
  Keys(int capacity) {
    slots = new long[4 * Integer.highestOneBit(Math.max(1, capacity))];
    places = new int[slots.length];
    Arrays.fill(places, -1);
  }

  /** Of equal keys, the first counts. */
  static Keys of(long[] keys) {
    Keys table = new Keys(keys.length);
    for (int k = 0; k < keys.length; k++) {
      if (table.find(keys[k]) < 0) {
        table.put(keys[k], k);
      }
    }
    return table;
  }

  /** A key for each name. Equal names, such as empty ones, are told apart by their order. */
  static long[] ofNames(List<String> names) {
    long[] keys = new long[names.size()];
    Keys repeats = new Keys(keys.length);
    for (int k = 0; k < keys.length; k++) {
      String name = names.get(k);
      long hash = 0xCBF29CE484222325L;
      for (int c = 0; c < name.length(); c++) {
        hash = (hash ^ name.charAt(c)) * 0x100000001B3L;
      }
      hash = mix(hash);
      int earlier = repeats.find(hash) + 1;
      repeats.put(hash, earlier);
      keys[k] = mix(hash + earlier);
    }
    return keys;
  }

  /** Stored files depend on this function. */
  static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** The key's place, or −1. */
  int find(long key) {
    return places[slot(key)];
  }

  private void put(long key, int place) {
    int slot = slot(key);
    slots[slot] = key;
    places[slot] = place;
  }

  private int slot(long key) {
    int slot = (int) key & (slots.length - 1);
    while (places[slot] >= 0 && slots[slot] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
