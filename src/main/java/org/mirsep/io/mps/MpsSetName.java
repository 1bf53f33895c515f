package org.mirsep.io.mps;

import org.mirsep.io.model.ModelDraft;

/** The set that counts in an RHS, RANGES or BOUNDS section: the first that is named. */
final class MpsSetName {
  private final String section;
  private final ModelDraft draft;
  private String first = "";

  MpsSetName(String section, ModelDraft draft) {
    this.section = section;
    this.draft = draft;
  }

  boolean accepts(String name) {
    if (first.isEmpty()) {
      first = name;
    } else if (!first.equals(name)) {
      draft.warn(section + " sets after the first are ignored, as in SCIP; HiGHS merges them");
    }
    return first.equals(name);
  }
}
