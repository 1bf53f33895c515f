package org.mirsep.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.mirsep.model.sparse.SparseVector;

/** Small models with known cuts. */
public final class Examples {
  private Examples() {}

  /** The paper's Example 1, over (v, x): −v − 4x ≥ −4, −v + 4x ≥ 0. Maximises v. */
  public static Mip one() {
    MipBuilder model = new MipBuilder();
    int v = model.continuous(0, POSITIVE_INFINITY, 1);
    int x = model.integer(0, POSITIVE_INFINITY, 0);
    model.term(v, -1).term(x, -4).row(-4, POSITIVE_INFINITY);
    model.term(v, -1).term(x, 4).row(0, POSITIVE_INFINITY);
    return model.maximise(0);
  }

  /** The paper's Example 14, over free (x, y): 100x − y ≥ −0.4, 100x + y ≥ 0.6. Minimises x. */
  public static Mip fourteen() {
    MipBuilder model = new MipBuilder();
    int x = model.integer(NEGATIVE_INFINITY, POSITIVE_INFINITY, 1);
    int y = model.integer(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    model.term(x, 100).term(y, -1).row(-0.4, POSITIVE_INFINITY);
    model.term(x, 100).term(y, 1).row(0.6, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  /** The set Q⁰ of §2 over (v, x), v + x ≥ b, with a cost that makes the LP take x = b. */
  public static Mip basic(double b) {
    MipBuilder model = new MipBuilder();
    int v = model.continuous(0, POSITIVE_INFINITY, 10);
    int x = model.integer(0, POSITIVE_INFINITY, 1);
    model.term(v, 1).term(x, 1).row(b, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  /** The fewest edges whose signs no colouring of the nodes meets. Its master LPs are dear. */
  public static Mip signedGraph(int nodes, int edges) {
    SplittableRandom random = new SplittableRandom(1);
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < nodes + edges; j++) {
      model.integer(0, 1, j < nodes ? 0 : 1);
    }
    for (int edge = nodes; edge < nodes + edges; edge++) {
      int from = random.nextInt(nodes);
      int to = (from + 1 + random.nextInt(12)) % nodes;
      int sign = random.nextBoolean() ? 1 : -1;
      int differ = sign > 0 ? 1 : 0;
      model.term(edge, 1).term(from, 1).term(to, sign).row(differ, Double.POSITIVE_INFINITY);
      model.term(edge, 1).term(from, -1).term(to, -sign).row(-differ, Double.POSITIVE_INFINITY);
    }
    return model.minimise(0);
  }

  /** The fewest points that meet every triple of Bose's Steiner system on 3k points, for odd k. */
  public static Mip steinerTriples(int k) {
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < 3 * k; j++) {
      model.integer(0, 1, 1);
    }
    for (int x = 0; x < k; x++) {
      model.term(3 * x, 1).term(3 * x + 1, 1).term(3 * x + 2, 1).row(1, POSITIVE_INFINITY);
    }
    for (int x = 0; x < k; x++) {
      for (int y = x + 1; y < k; y++) {
        for (int i = 0; i < 3; i++) {
          int third = 3 * ((x + y) * (k + 1) / 2 % k) + (i + 1) % 3;
          model.term(3 * x + i, 1).term(3 * y + i, 1).term(third, 1).row(1, POSITIVE_INFINITY);
        }
      }
    }
    return model.minimise(0);
  }

  /** Random knapsack rows over bounded general integers, to be maximised. */
  public static Mip knapsacks(int rows, int variables, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < variables; j++) {
      model.integer(0, random.nextInt(1, 4), random.nextInt(10, 60));
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < variables; j++) {
        model.term(j, random.nextInt(3) == 0 ? 0 : random.nextInt(5, 50));
      }
      model.row(NEGATIVE_INFINITY, 11 * variables);
    }
    return model.maximise(0);
  }

  /** Random set covering or partitioning, with a few other bounds and negative costs mixed in. */
  public static Mip covering(int rows, int variables, boolean equations) {
    SplittableRandom random = new SplittableRandom(1);
    MipBuilder model = new MipBuilder();
    for (int j = 0; j < variables; j++) {
      model.integer(j % 997 == 0 ? -1 : 0, 1, random.nextInt(-1, 1000));
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < variables; j++) {
        model.term(j, random.nextInt(rows) < 4 ? 1 : 0);
      }
      model.row(1, equations ? 1 : POSITIVE_INFINITY);
    }
    return model.minimise(0);
  }

  public static ReducedSupport support(Mip model, double... point) {
    return new ReducedSupport(new BoundedSystem(model), point);
  }

  /** Asserts an inequality up to a positive factor: its coefficients, then its right-hand side. */
  public static void assertInequality(Inequality actual, double... expected) {
    double[] found = actual.terms().toDense(expected.length);
    found[expected.length - 1] = actual.rhs();
    SparseVector wanted = SparseVector.ofDense(expected);
    SparseVector got = SparseVector.ofDense(found);
    double factor = wanted.largestMagnitude() / got.largestMagnitude();
    assertArrayEquals(expected, got.times(factor).toDense(expected.length), 1e-7);
  }
}
