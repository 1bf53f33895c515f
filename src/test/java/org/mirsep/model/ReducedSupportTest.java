package org.mirsep.model;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.sparse.SparseVector;

class ReducedSupportTest {
  private static Mip model() {
    MipBuilder model = new MipBuilder();
    model.integer(0, 1, 0);
    model.integer(0, 1, 0);
    model.integer(-3, 5, 0);
    model.continuous(0, POSITIVE_INFINITY, 0);
    model.term(0, 2).term(1, 3).term(2, 1).row(7.5, POSITIVE_INFINITY);
    model.term(2, 2).term(3, 1).row(9, 9);
    model.term(0, 1).term(2, 2).row(0, 12);
    return model.minimise(0);
  }

  @Test
  void cleanUpMovesThePointIntoItsBoundsAndTheSidesToThePoint() {
    ReducedSupport at = Examples.support(model(), -1e-6, 1 + 1e-6, 4.499999, -1e-7);
    assertEquals(0, at.value(0));
    assertEquals(1, at.value(1));
    assertEquals(0, at.value(3));
    assertEquals(0, at.distance(4), "a violated inequality is tight");
    assertEquals(0, at.distance(5), "so is a violated equation");
  }

  @Test
  void variablesAtEitherBoundDropOut() {
    ReducedSupport at = Examples.support(model(), 0, 1, 4.5, 0);
    assertEquals(1, at.width());
    assertEquals(2, at.variable(0));
    assertEquals(-1, at.column(1));
    assertEquals(SparseVector.of(0, 2), at.rows().line(1));
  }

  @Test
  void entriesAreComplementedWhenNearerTheirUpperBound() {
    ReducedSupport at = Examples.support(model(), 0.25, 1, 4.5, 0);
    assertFalse(at.isNearerUpper(0));
    assertTrue(at.isNearerUpper(2));
    assertEquals(0.5, at.distance(2));
    assertEquals(7.5, at.distance(2, false));
    assertEquals(2.75, at.distance(6), "a range's upper side");
  }

  @Test
  void onlyRowsWithIntegerDataHaveIntegerSlacks() {
    BoundedSystem system = new BoundedSystem(model());
    assertEquals(Kind.CONTINUOUS, system.kind(4));
    assertEquals(Kind.CONTINUOUS, system.kind(5));
    assertEquals(Kind.INTEGER, system.kind(6));
  }
}
