package org.mirsep.proof;

import java.util.List;

/**
 * How messages speak of variables and rows: by name where there is one, else by number. The rows
 * after the model's are cuts, which count from 1.
 */
record Labels(List<String> variables, List<String> rows, int modelRows) {
  String variable(int index) {
    return "variable " + label(variables, index);
  }

  String row(int index) {
    return index < modelRows ? "row " + label(rows, index) : "cut " + (index - modelRows + 1);
  }

  private static String label(List<String> names, int index) {
    return index >= 0 && index < names.size() ? "'" + names.get(index) + "'" : "#" + index;
  }
}
