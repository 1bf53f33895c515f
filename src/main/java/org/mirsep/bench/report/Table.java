package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mirsep.bench.util.Numbers;

/**
 * A table of a report, before any format. Its texts are plain; each format escapes them.
 *
 * @param note how to read the table
 * @param totals rows that stay at the bottom when the others are sorted
 */
record Table(
    String title,
    String note,
    List<String> headings,
    List<List<Cell>> rows,
    List<List<Cell>> totals) {
  /**
   * One entry.
   *
   * @param value what it sorts by; NaN to sort by its text
   */
  record Cell(String text, double value, Style style) {
    /** Text is set to the left, the others to the right. */
    enum Style {
      TEXT,
      NUMBER,
      BEST,
      FAILURE
    }

    static Cell text(String text) {
      return new Cell(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "), Double.NaN, Style.TEXT);
    }

    static Cell fixed(double value, int decimals) {
      return new Cell(Numbers.fixed(value, decimals), value, Style.NUMBER);
    }

    static Cell percent(double value) {
      return fixed(value, 2);
    }

    static Cell count(double value) {
      return fixed(value, 0);
    }

    static Cell count(long value) {
      return fixed((double) value, 0);
    }

    static Cell objective(double value) {
      return new Cell(Numbers.plain(value), value, Style.NUMBER);
    }

    static Cell failure(String text) {
      return new Cell(text, Double.NaN, Style.FAILURE);
    }

    Cell best() {
      return new Cell(text, value, Style.BEST);
    }

    /** This cell, unless one of the runs behind it failed, passed the optimum or was not made. */
    Cell unlessFailed(List<Measurement> runs) {
      for (Measurement run : runs) {
        if (!run.finished()) {
          return failure(run.status());
        }
        if (Checks.wrongBound(run).isPresent()) {
          return failure("wrong bound");
        }
      }
      return this;
    }
  }

  /** An empty table, to be filled by {@link #add} and {@link #addTotal}. */
  Table(String title, String note, List<String> headings) {
    this(title, note, headings, new ArrayList<>(), new ArrayList<>());
  }

  void add(String name, List<Cell> cells) {
    rows.add(row(name, cells));
  }

  void addTotal(String name, List<Cell> cells) {
    totals.add(row(name, cells));
  }

  List<List<Cell>> allRows() {
    return Stream.concat(rows.stream(), totals.stream()).toList();
  }

  boolean isText(int column) {
    return rows.stream().allMatch(row -> row.get(column).style() == Cell.Style.TEXT);
  }

  private List<Cell> row(String name, List<Cell> cells) {
    if (cells.size() + 1 != headings.size()) {
      throw new IllegalArgumentException(title + ": a row does not match the headings");
    }
    return Stream.concat(Stream.of(Cell.text(name)), cells.stream()).toList();
  }
}
