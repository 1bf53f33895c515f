package org.mirsep.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rules for a list of series, one for each kind of model, with the latest used first. */
final class Kinds {
  /** A model that has a smaller share of a kind's variables or rows is of another kind. */
  static final double LEAST_SHARE = 0.25;

  static final int MOST_SERIES = 16;
  static final long MOST_NUMBERS = 4 * Series.MOST_NUMBERS;

  private Kinds() {}

  /** The most similar series: its place in the list, or −1, and what it has in common. */
  record Match(int place, double share) {
    boolean isRelated() {
      return share >= LEAST_SHARE;
    }
  }

  static Match match(List<Series> list, LabelledModel model) {
    return bestOf(list, series -> series.sample().shareIn(model));
  }

  private static Match bestOf(List<Series> list, ToDoubleFunction<Series> share) {
    Match best = new Match(-1, 0);
    for (int k = 0; k < list.size(); k++) {
      double own = share.applyAsDouble(list.get(k));
      best = own > best.share() ? new Match(k, own) : best;
    }
    return best;
  }

  static List<Series> updated(List<Series> list, MemoryUpdate update) {
    if (update.isEmpty()) {
      return list;
    }
    LabelledModel model = update.model();
    List<Series> changed = new ArrayList<>(list);
    Match match = match(changed, model);
    Series old = match.isRelated() ? changed.remove(match.place()) : Series.empty(model.sample());
    changed.add(0, update.applyTo(old));
    return capped(changed);
  }

  /**
   * A memory's own series, with what others have stored meanwhile. A kind whose names have drifted
   * is found again by the sample that it had.
   *
   * @param seen its series as they were when it was last read or written
   */
  static List<Series> merged(List<Series> own, List<Series> stored, List<Series> seen) {
    List<Series> others = new ArrayList<>(stored);
    List<Series> used = new ArrayList<>();
    List<Series> unused = new ArrayList<>();
    for (Series series : own) {
      Optional<Series> earlier = seen.stream().filter(s -> s.id() == series.id()).findFirst();
      Series before = earlier.orElse(Series.empty(series.sample()));
      Match match =
          bestOf(
              others,
              other ->
                  Math.max(
                      other.sample().shareIn(series.sample()),
                      other.sample().shareIn(before.sample())));
      Series both =
          match.isRelated() ? series.mergedWith(others.remove(match.place()), before) : series;
      (series.uses() > before.uses() ? used : unused).add(both);
    }
    // What others have added is more recent than what lay idle here. What was dropped stays out.
    others.stream()
        .filter(other -> seen.stream().noneMatch(other::isNoNewerThan))
        .forEach(used::add);
    used.addAll(unused);
    return capped(used);
  }

  /**
   * Half of the room goes to the latest kinds, so that a new one can settle. The rest goes to those
   * used most, and among equals to the oldest. So a stream of kinds that never recur, as from names
   * that hold a date, replaces only its own members.
   */
  private static List<Series> capped(List<Series> list) {
    boolean[] kept = new boolean[list.size()];
    int count = 0;
    long numbers = 0;
    while (count < Math.min(list.size(), MOST_SERIES / 2)
        && numbers + list.get(count).size() <= MOST_NUMBERS / 2) {
      numbers += list.get(count).size();
      kept[count++] = true;
    }
    Comparator<Integer> byMerit =
        Comparator.<Integer>comparingLong(k -> list.get(k).uses()).thenComparingInt(k -> k);
    for (int k : IntStream.range(count, list.size()).boxed().sorted(byMerit.reversed()).toList()) {
      if (count < MOST_SERIES && numbers + list.get(k).size() <= MOST_NUMBERS) {
        numbers += list.get(k).size();
        kept[k] = true;
        count++;
      }
    }
    return IntStream.range(0, kept.length).filter(k -> kept[k]).mapToObj(list::get).toList();
  }
}
