package org.mirsep.io.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.OrderedSet;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;

/** What a file holds beyond a linear model. The maps are by that model's rows. */
public record Extensions(
    Map<Integer, Role> roles,
    Map<Integer, List<Product>> products,
    Map<Integer, Condition> conditions,
    List<OrderedSet> sets,
    BitSet semiContinuous) {
  /** None so far. */
  Extensions() {
    this(new HashMap<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>(), new BitSet());
  }

  public Role roleOf(int row) {
    return roles.getOrDefault(row, Role.ORDINARY);
  }

  public List<Product> productsOf(int row) {
    return products.getOrDefault(row, List.of());
  }
}
