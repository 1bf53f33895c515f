package org.mirsep.plugin.fuzz;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.mirsep.scip.UserProgram.Part;

/**
 * The life of one SCIP instance.
 *
 * @param off the groups of SCIP's plugins that are switched off before mirsep is included
 */
record Scenario(Problem problem, List<Part> off, List<Step> steps) {
  /** The same with one more step at the start. */
  Scenario after(Step first) {
    return new Scenario(problem, off, Stream.concat(Stream.of(first), steps.stream()).toList());
  }

  /** The model in the LP format, under comments that give the rest. */
  @Override
  public String toString() {
    Stream<String> lazy = problem.lazyRows().stream().map(row -> "lazy:" + row);
    return Stream.of(Stream.of("off: " + off), steps.stream(), lazy)
            .flatMap(lines -> lines)
            .map(line -> "\\ " + line + "\n")
            .collect(joining())
        + problem.text();
  }
}
