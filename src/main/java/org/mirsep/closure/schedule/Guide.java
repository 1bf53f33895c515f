package org.mirsep.closure.schedule;

import java.util.List;
import java.util.Optional;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationPoint;

/** Gives the background threads new points while the master LP is solved. They call it in turn. */
public interface Guide {
  /** The work after which a point is left for the next. */
  long workPerPoint();

  /** A point that the cuts found since the last one leave, or none once the guide has ended. */
  Optional<SeparationPoint> next(List<FoundCut> found);
}
