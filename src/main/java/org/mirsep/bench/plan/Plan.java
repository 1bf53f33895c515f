package org.mirsep.bench.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.util.Hashes;

/**
 * The runs of an experiment. Those of one instance and seed are next to each other, so that the
 * configurations meet the machine in the same state.
 */
public record Plan(
    Experiment experiment,
    List<Instance> instances,
    Map<Instance, Reference> references,
    List<Cell> cells) {
  /** A run and its place in the tables. */
  public record Cell(Instance instance, Configuration configuration, Run run) {}

  public static Plan of(Experiment experiment, Scheduling scheduling) throws IOException {
    List<Instance> instances = Instances.select(experiment.models(), experiment.list());
    Map<Instance, Reference> references = Reference.of(instances, experiment.solu());
    Plan plan = new Plan(experiment, instances, references, new ArrayList<>());
    List<Kind> kinds = experiment.configurations().stream().map(Configuration::kind).toList();
    boolean needsLp = kinds.contains(Kind.ROOT) && !kinds.contains(Kind.BOUND);
    for (Instance instance : instances) {
      String sha256 = Hashes.of(instance.file());
      if (needsLp && Double.isNaN(plan.reference(instance).lpBound())) {
        plan.add(instance, sha256, Configuration.RELAXATION, 0, scheduling);
      }
      for (int seed : experiment.seeds()) {
        for (Configuration configuration : experiment.configurations()) {
          plan.add(instance, sha256, configuration, seed, scheduling);
        }
      }
    }
    return plan;
  }

  public Reference reference(Instance instance) {
    return references.getOrDefault(instance, Reference.NONE);
  }

  private void add(
      Instance instance,
      String sha256,
      Configuration configuration,
      int seed,
      Scheduling scheduling) {
    boolean hasCuts =
        configuration.kind() == Kind.BOUND && !configuration.equals(Configuration.RELAXATION);
    RunSettings settings =
        new RunSettings(
            instance.name(),
            sha256,
            configuration.name(),
            configuration.kind(),
            configuration.arguments(),
            configuration.scipSettings(),
            seed,
            hasCuts ? experiment.cutFiles() : CutFiles.NONE,
            experiment.versions());
    Run run =
        new Run(
            settings,
            instance.file().toString(),
            configuration.threads(),
            scheduling.killAfter(configuration));
    cells.add(new Cell(instance, configuration, run));
  }
}
