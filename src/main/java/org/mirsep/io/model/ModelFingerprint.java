package org.mirsep.io.model;

import java.util.HexFormat;
import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A 64-bit hash of a model's names and numbers, in whatever order and format they are written. It
 * tells a mix-up of files from a wrong cut; no proof rests on it. Stored cut files hold it, so it
 * never changes.
 */
public final class ModelFingerprint {
  private ModelFingerprint() {}

  public static String of(NamedModel model) {
    Mip mip = model.mip();
    long[] variables = hashes(model.variableNames(), 1);
    long[] rows = hashes(model.rowNames(), 2);
    long sum = with(mip.objective().maximise() ? 3 : 4, mip.objective().constant());
    for (int j = 0; j < variables.length; j++) {
      long hash = with(with(variables[j], mip.variables().lower()[j]), mip.variables().upper()[j]);
      sum += with(with(hash, mip.objective().cost()[j]), mip.variables().integer()[j] ? 1 : 0);
    }
    SparseMatrix matrix = mip.rows().matrix();
    for (int i = 0; i < rows.length; i++) {
      sum += with(with(rows[i], mip.rows().lower()[i]), mip.rows().upper()[i]);
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        sum += with(rows[i] + variables[matrix.index()[k]], matrix.value()[k]);
      }
    }
    return HexFormat.of().toHexDigits(sum);
  }

  private static long[] hashes(List<String> names, long seed) {
    long[] hashes = new long[names.size()];
    for (int k = 0; k < hashes.length; k++) {
      String name = names.get(k);
      long hash = mix(seed);
      for (int at = 0; at < name.length(); at++) {
        hash = mix(hash + name.charAt(at));
      }
      hashes[k] = hash;
    }
    return hashes;
  }

  /** Takes −0 for 0. */
  private static long with(long hash, double value) {
    return mix(mix(hash) + Double.doubleToLongBits(value + 0.0));
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
