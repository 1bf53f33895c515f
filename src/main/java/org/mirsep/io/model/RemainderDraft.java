package org.mirsep.io.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.OrderedSet;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.model.Remainder.SemiContinuous;
import org.mirsep.model.Mip;

/** Collects the {@link Remainder} of a model while it is read. */
final class RemainderDraft {
  private record Member(int variable, double weight) {}

  private record OpenSet(String name, int type, List<Member> members) {
    OrderedSet sorted() {
      members.sort(Comparator.comparingDouble(Member::weight));
      return new OrderedSet(name, type, members.stream().map(Member::variable).toList());
    }
  }

  /** What a row has besides its linear terms and sides. */
  private static final class Extras {
    final List<Product> products = new ArrayList<>();
    final List<Condition> conditions = new ArrayList<>();
    Role role = Role.ORDINARY;
  }

  private final List<Product> objective = new ArrayList<>();
  private final Map<Integer, Extras> rows = new TreeMap<>();
  private final List<OpenSet> sets = new ArrayList<>();
  private final List<SemiContinuous> semiContinuous = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** The objective's quadratic part. */
  List<Product> objective() {
    return objective;
  }

  /** How many parts there are of each kind. A row counts as what it first became. */
  Map<String, Integer> counts() {
    return counts;
  }

  BitSet rows() {
    BitSet all = new BitSet();
    rows.keySet().forEach(all::set);
    return all;
  }

  void addToObjective(Product product) {
    counts.put("quadratic objective", 1);
    objective.add(product);
  }

  void addToRow(int row, Product product) {
    extras(row, "quadratic").products.add(product);
  }

  void addCondition(int row, Condition condition) {
    extras(row, "indicator").conditions.add(condition);
  }

  void setRole(int row, Role role) {
    extras(row, role == Role.LAZY ? "lazy" : "user cut").role = role;
  }

  /** Returns the set's number. */
  int addSet(String name, int type) {
    counts.merge("SOS", 1, Integer::sum);
    sets.add(new OpenSet(name, type, new ArrayList<>()));
    return sets.size() - 1;
  }

  /** A member whose weight is NaN comes after the one before it. */
  void addMember(int set, int variable, double weight) {
    List<Member> members = sets.get(set).members();
    double last = members.isEmpty() ? 0 : members.get(members.size() - 1).weight();
    members.add(new Member(variable, Double.isNaN(weight) ? last : weight + 0.0));
  }

  void add(SemiContinuous variable) {
    counts.merge("semi-continuous", 1, Integer::sum);
    semiContinuous.add(variable);
  }

  /**
   * The remainder.
   *
   * @param linear the linear parts of {@link #rows}
   * @param names of all the model's rows
   */
  Remainder finish(int ownVariables, double constant, Mip.Rows linear, List<String> names) {
    List<Remainder.Row> finished = new ArrayList<>();
    rows.forEach(
        (row, extras) -> {
          int i = finished.size();
          finished.add(
              new Remainder.Row(
                  names.get(row),
                  extras.role,
                  linear.matrix().line(i),
                  extras.products,
                  linear.lower()[i],
                  linear.upper()[i],
                  extras.conditions));
        });
    List<OrderedSet> sorted = sets.stream().map(OpenSet::sorted).toList();
    return new Remainder(ownVariables, constant, objective, finished, sorted, semiContinuous);
  }

  private Extras extras(int row, String kind) {
    Extras extras = rows.get(row);
    if (extras == null) {
      counts.merge(kind, 1, Integer::sum);
      extras = new Extras();
      rows.put(row, extras);
    }
    return extras;
  }
}
