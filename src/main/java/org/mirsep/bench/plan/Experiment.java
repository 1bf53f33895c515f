package org.mirsep.bench.plan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Instances × configurations × seeds.
 *
 * @param solu a {@code .solu} file of optima
 * @param checkpoints the seconds at which reports look into the traces
 */
public record Experiment(
    List<Instance> instances,
    @Nullable Path solu,
    List<Configuration> configurations,
    List<Integer> seeds,
    CutFiles cutFiles,
    List<Double> checkpoints,
    Versions versions) {
  Experiment with(List<Configuration> others) {
    return new Experiment(instances, solu, others, seeds, cutFiles, checkpoints, versions);
  }
}
