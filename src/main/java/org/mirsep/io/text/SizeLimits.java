package org.mirsep.io.text;

/**
 * The largest files that are read. Sizes are taken after decompression.
 *
 * @param bytes of a whole file
 * @param lineBytes of one line; an LP file may hold a dense row in one
 * @param fillerBytes of blank space and comments in a row, so that a file of nothing else is soon
 *     refused
 * @param items variables, and likewise rows and cuts
 */
public record SizeLimits(long bytes, int lineBytes, int fillerBytes, int items, int nonZeros) {
  /** Several times the largest models of MIPLIB 2017's benchmark set, in every measure. */
  public static final SizeLimits DEFAULT =
      new SizeLimits(8L << 30, 256 << 20, 64 << 20, 20_000_000, 200_000_000);

  /** SCIP writes all its parameters, with their comments, in well under 1 MiB. */
  public static final SizeLimits SETTINGS = new SizeLimits(16 << 20, 16 << 20, 16 << 20, 0, 0);

  /** Of a name in UTF-8; SCIP's buffers hold 1024. */
  public static final int NAME_BYTES = 1000;

  /** Of a number in a model file: room for all the decimal places that are read exactly. */
  public static final int NUMBER_BYTES = 64 << 10;

  /** Such as "8 GiB". */
  public static String inWords(long bytes) {
    if (bytes >= 1 << 30) {
      return (bytes >> 30) + " GiB";
    }
    return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }
}
