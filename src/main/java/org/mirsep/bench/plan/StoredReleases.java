package org.mirsep.bench.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mirsep.bench.plan.Plan.Cell;

/** Fits the stored runs of any release into a plan, for a report. */
public final class StoredReleases {
  private final Plan plan;
  private final Versions current;

  /** By {@link RunSettings#withoutRelease}; the current release comes first, then later ones. */
  private final Map<RunSettings, List<RunSettings>> stored;

  private final Comparator<RunSettings> order;

  private StoredReleases(Plan plan, List<RunSettings> settings) {
    this.plan = plan;
    this.current = plan.experiment().versions();
    this.order =
        Comparator.comparing((RunSettings each) -> !each.versions().equals(current))
            .thenComparing(each -> each.versions().toString(), Comparator.reverseOrder());
    this.stored =
        settings.stream().sorted(order).collect(Collectors.groupingBy(RunSettings::withoutRelease));
  }

  /**
   * A plan that has each configuration once for every release that ran it. Those of other releases
   * than the plan's carry theirs in their name, so that no mean mixes releases.
   */
  public static Plan widen(Plan plan, List<RunSettings> stored) {
    return new StoredReleases(plan, stored).widened();
  }

  private Plan widened() {
    Map<Configuration, Map<Versions, Configuration>> variants = new LinkedHashMap<>();
    plan.experiment().configurations().forEach(each -> variants.put(each, variantsOf(each)));
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      variants
          .getOrDefault(cell.configuration(), Map.of())
          .forEach((release, variant) -> cells.add(in(release, variant, cell)));
    }
    List<Cell> relaxations = new ArrayList<>();
    for (Cell cell : plan.relaxations()) {
      Versions any = runsOf(cell).stream().map(RunSettings::versions).findFirst().orElse(current);
      relaxations.add(in(any, cell.configuration(), cell));
    }
    List<Configuration> all =
        variants.values().stream().flatMap(each -> each.values().stream()).toList();
    return new Plan(plan.experiment().with(all), plan.references(), cells, relaxations);
  }

  private Map<Versions, Configuration> variantsOf(Configuration configuration) {
    Map<Versions, Configuration> variants = new LinkedHashMap<>();
    plan.cells().stream()
        .filter(cell -> cell.configuration().equals(configuration))
        .flatMap(cell -> runsOf(cell).stream())
        .sorted(order)
        .forEach(run -> variants.putIfAbsent(run.versions(), variant(configuration, run)));
    return variants.isEmpty() ? Map.of(current, configuration) : variants;
  }

  private Configuration variant(Configuration configuration, RunSettings run) {
    if (run.versions().equals(current)) {
      return configuration;
    }
    return new Configuration(
        configuration.name() + " (" + run.versions().mark(current) + ")",
        configuration.kind(),
        run.arguments(),
        configuration.scipSettings(),
        configuration.timeLimit(),
        configuration.threads());
  }

  private List<RunSettings> runsOf(Cell cell) {
    RunSettings planned = cell.run().settings();
    return stored.getOrDefault(planned.withoutRelease(), List.of()).stream()
        .filter(each -> each.equals(planned) || !each.versions().equals(current))
        .toList();
  }

  private static Cell in(Versions release, Configuration variant, Cell cell) {
    RunSettings settings = cell.run().settings().with(variant.arguments(), release);
    return new Cell(cell.instance(), variant, cell.run().with(settings));
  }
}
