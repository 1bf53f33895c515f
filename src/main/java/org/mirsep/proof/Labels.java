package org.mirsep.proof;

import java.util.List;

/** How messages speak of variables and rows: by name where there is one, else by number. */
record Labels(List<String> variables, List<String> rows) {
  String variable(int index) {
    return "variable " + label(variables, index);
  }

  String row(int index) {
    return "row " + label(rows, index);
  }

  private static String label(List<String> names, int index) {
    return index >= 0 && index < names.size() ? "'" + names.get(index) + "'" : "#" + index;
  }
}
