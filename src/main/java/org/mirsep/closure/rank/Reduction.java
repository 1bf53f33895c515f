package org.mirsep.closure.rank;

import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.source.FoundCut;

/** The model that a {@link Stage} works on, and the way from it back to the original. */
interface Reduction {
  /** It has the original's variables. */
  Mip model();

  /** A cut that was made from this model's rows and then the base's, as a cut of the original. */
  DerivedCut derive(FoundCut found, List<DerivedCut> base);

  /** An optimum on this model's rows, as one on the original's with more cuts. */
  Relaxation restore(Relaxation optimum);

  /** The cuts with which the original implies this model's rows and bounds. */
  List<DerivedCut> lemmas();

  /** The original itself. */
  static Reduction none(Mip model) {
    return new Reduction() {
      @Override
      public Mip model() {
        return model;
      }

      @Override
      public DerivedCut derive(FoundCut found, List<DerivedCut> base) {
        return new DerivedCut(found, model.rowCount(), base);
      }

      @Override
      public Relaxation restore(Relaxation optimum) {
        return optimum;
      }

      @Override
      public List<DerivedCut> lemmas() {
        return List.of();
      }
    };
  }
}
