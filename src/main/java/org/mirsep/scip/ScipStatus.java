package org.mirsep.scip;

import java.util.Locale;

/** Why a solve ended, with SCIP's codes before and since version 10. */
public enum ScipStatus {
  UNKNOWN(0, 0),
  OPTIMAL(11, 1),
  INFEASIBLE(12, 2),
  UNBOUNDED(13, 3),
  INFORUNBD(14, 4),
  USERINTERRUPT(1, 10),
  TERMINATE(15, 11),
  NODELIMIT(2, 20),
  TOTALNODELIMIT(3, 21),
  STALLNODELIMIT(4, 22),
  TIMELIMIT(5, 23),
  MEMLIMIT(6, 24),
  GAPLIMIT(7, 25),
  PRIMALLIMIT(16, 26),
  DUALLIMIT(17, 27),
  SOLLIMIT(8, 28),
  BESTSOLLIMIT(9, 29),
  RESTARTLIMIT(10, 30);

  private final int codeIn9;
  private final int codeIn10;

  ScipStatus(int codeIn9, int codeIn10) {
    this.codeIn9 = codeIn9;
    this.codeIn10 = codeIn10;
  }

  public static ScipStatus of(int code, int majorVersion) {
    for (ScipStatus status : values()) {
      if (code == (majorVersion >= 10 ? status.codeIn10 : status.codeIn9)) {
        return status;
      }
    }
    return UNKNOWN;
  }

  /** SCIP's name without its prefix, in lower case. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
