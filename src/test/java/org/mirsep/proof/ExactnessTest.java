package org.mirsep.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.fuzz.Rational;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/** The checker against the formula of {@link Proof}, evaluated in plain fractions. */
class ExactnessTest {
  private static final int SIZE = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private int least;
  private int most;

  @ParameterizedTest
  @CsvSource({"0, 3", "-30, 30", "-300, 300", "-1074, -1000", "-1074, 330"})
  void acceptsExactlyUpToWhatARandomProofSupports(int leastExponent, int mostExponent) {
    least = leastExponent;
    most = mostExponent;
    for (int trial = 0; trial < 60; trial++) {
      Mip model = model();
      ProofChecker checker = new ProofChecker(model);
      for (int cuts = 0; cuts < 5; cuts++) {
        SparseVector terms = vector();
        double[] integers = random.ints(SIZE, -9, 9).asDoubleStream().toArray();
        Split split = new Split(SparseVector.ofDense(integers), Math.rint(number()));
        Proof proof = new Proof(side(), side(), List.of());
        double rhs =
            Math.min(
                supported(model, terms, split, proof.down(), -1),
                supported(model, terms, split, proof.up(), 1));
        Inequality tooStrong = new Inequality(terms, Math.nextUp(rhs));
        assertTrue(checker.fault(new SplitCut(tooStrong, split, proof)).isPresent());
        assertEquals(
            Optional.empty(),
            checker.fault(new SplitCut(new Inequality(terms, rhs), split, proof)));
      }
    }
  }

  private static double supported(
      Mip model, SparseVector cut, Split split, Proof.Side side, int s) {
    Rational weight = Rational.of(s * side.splitWeight());
    Rational sum = weight.times(split.rhs()).plus(s > 0 ? weight : Rational.ZERO);
    Rational[] y = new Rational[SIZE];
    for (int i = 0; i < SIZE; i++) {
      y[i] = Rational.of(side.rows().toDense(SIZE)[i]);
      for (Proof.Correction c : side.corrections()) {
        y[i] = c.row() == i ? y[i].plus(Rational.of(c.numerator(), c.denominator())) : y[i];
      }
      Mip.Rows rows = model.rows();
      sum = sum.plus(y[i].times(y[i].signum() > 0 ? rows.lower()[i] : rows.upper()[i]));
    }
    for (int j = 0; j < SIZE; j++) {
      Rational r = Rational.of(cut.toDense(SIZE)[j]);
      r = r.plus(weight.times(-split.terms().toDense(SIZE)[j]));
      for (int i = 0; i < SIZE; i++) {
        r = r.plus(y[i].times(-model.rows().matrix().line(i).toDense(SIZE)[j]));
      }
      Mip.Variables variables = model.variables();
      sum = sum.plus(r.times(r.signum() > 0 ? variables.lower()[j] : variables.upper()[j]));
    }
    return sum.floorDouble();
  }

  private Mip model() {
    MipBuilder model = new MipBuilder();
    for (int i = 0; i < SIZE; i++) {
      model.integer(number(), number(), 0);
      for (int j = 0; j < SIZE; j++) {
        model.term(j, number());
      }
      model.row(number(), number());
    }
    return model.minimise(0);
  }

  private Proof.Side side() {
    List<Proof.Correction> corrections = new ArrayList<>();
    while (random.nextInt(3) == 0) {
      BigInteger numerator = BigInteger.valueOf(random.nextInt(-99, 99));
      BigInteger denominator = BigInteger.valueOf(random.nextInt(1, 30));
      corrections.add(new Proof.Correction(random.nextInt(SIZE), numerator, denominator));
    }
    return new Proof.Side(Math.abs(number()), vector(), corrections);
  }

  private SparseVector vector() {
    return SparseVector.ofDense(DoubleStream.generate(this::number).limit(SIZE).toArray());
  }

  private double number() {
    double mantissa = random.nextBoolean() ? random.nextDouble(-2, 2) : random.nextInt(-1, 2);
    return Math.scalb(mantissa, random.nextInt(least, most));
  }
}
