package org.mirsep.bench.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.util.Hashes;

/**
 * The runs of an experiment. Those of one instance and seed are next to each other, so that the
 * configurations meet the machine in the same state.
 *
 * @param relaxations for each instance, the run that finds its LP bound if nothing else tells it
 */
public record Plan(
    Experiment experiment,
    Map<Instance, Reference> references,
    List<Cell> cells,
    List<Cell> relaxations) {
  /** A run and its place in the tables. */
  public record Cell(Instance instance, Configuration configuration, Run run) {}

  public static Plan of(Experiment experiment, Scheduling scheduling) throws IOException {
    List<Instance> instances = experiment.instances();
    Map<Instance, Reference> references = Reference.of(instances, experiment.solu());
    Plan plan = new Plan(experiment, references, new ArrayList<>(), new ArrayList<>());
    double lpSeconds = scheduling.killRelaxationAfter(experiment.configurations());
    for (Instance instance : instances) {
      String sha256 = Hashes.of(instance.file());
      plan.relaxations.add(plan.cell(instance, sha256, Configuration.RELAXATION, 0, lpSeconds));
      for (int seed : experiment.seeds()) {
        for (Configuration each : experiment.configurations()) {
          plan.cells.add(plan.cell(instance, sha256, each, seed, scheduling.killAfter(each)));
        }
      }
    }
    return plan;
  }

  public Reference reference(Instance instance) {
    return references.getOrDefault(instance, Reference.NONE);
  }

  private Cell cell(
      Instance instance, String sha256, Configuration configuration, int seed, double killAfter) {
    boolean hasCuts =
        configuration.kind() == Kind.BOUND && !configuration.equals(Configuration.RELAXATION);
    RunSettings previous = configuration.isSeries() ? lastRun(configuration, seed) : null;
    RunSettings settings =
        new RunSettings(
            instance.name(),
            previous == null ? sha256 : Hashes.of(previous.modelSha256() + sha256),
            configuration.name(),
            configuration.kind(),
            configuration.arguments(),
            configuration.scipSettings(),
            seed,
            hasCuts ? experiment.cutFiles() : CutFiles.NONE,
            experiment.versions());
    Run run =
        new Run(settings, instance.file().toString(), configuration.threads(), killAfter, previous);
    return new Cell(instance, configuration, run);
  }

  private @Nullable RunSettings lastRun(Configuration configuration, int seed) {
    for (int k = cells.size() - 1; k >= 0; k--) {
      RunSettings settings = cells.get(k).run().settings();
      if (settings.seed() == seed && cells.get(k).configuration().equals(configuration)) {
        return settings;
      }
    }
    return null;
  }
}
