package org.mirsep.source;

import org.mirsep.backend.Backend;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.ImpliedBounds;
import org.mirsep.mir.estimate.VariableBounds;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Mip;

/** What stays the same from point to point, shared by all threads. */
public record SeparationContext(
    BoundedSystem system,
    ImpliedBounds implied,
    VariableBounds variableBounds,
    double[] variableScales,
    CutLimits limits,
    Backend backend) {
  public static SeparationContext of(Mip model, CutLimits limits, Backend backend) {
    return of(model, model.rowCount(), limits, backend);
  }

  /** For a model in which the rows from {@code ownRows} on are cuts. */
  public static SeparationContext of(Mip model, int ownRows, CutLimits limits, Backend backend) {
    BoundedSystem system = new BoundedSystem(model, ownRows);
    double[] scales = system.bigM().columnScales(ScaledMatrix::columnScales);
    return new SeparationContext(
        system, new ImpliedBounds(system), new VariableBounds(system), scales, limits, backend);
  }
}
