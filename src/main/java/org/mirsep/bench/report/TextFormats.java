package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Resources;

/** Tables as Markdown, as LaTeX and for the terminal. */
final class TextFormats {
  /** Text longer than this is set as a paragraph, not on one line. */
  private static final int LONG_TEXT = 60;

  private TextFormats() {}

  static String terminal(Table table) {
    List<String> lines = grid(table, table.headings(), Cell::text, "  ");
    return table.title()
        + "\n"
        + lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
  }

  static String markdown(List<String> notes, List<Table> tables) {
    StringBuilder text = new StringBuilder("# Results\n");
    notes.forEach(note -> text.append("\n> ").append(markdown(note)).append('\n'));
    for (Table table : tables) {
      text.append("\n## ").append(markdown(table.title())).append("\n\n");
      text.append(markdown(table.note().strip())).append("\n\n");
      List<String> lines =
          grid(
              table,
              table.headings().stream().map(TextFormats::markdown).toList(),
              TextFormats::markdown,
              " | ");
      lines.add(
          1,
          columns(table)
              .mapToObj(k -> table.isText(k) ? ":--" : "--:")
              .collect(Collectors.joining(" | ")));
      lines.forEach(line -> text.append("| ").append(line).append(" |\n"));
    }
    return text.toString();
  }

  /** A whole document, from which single tables can be copied. */
  static String latex(List<String> notes, List<Table> tables) {
    StringBuilder text = new StringBuilder(Resources.text("preamble.tex"));
    notes.forEach(note -> text.append('\n').append(latex(note)).append('\n'));
    for (Table table : tables) {
      text.append("\n\\begin{longtable}{");
      columns(table).forEach(k -> text.append(latexColumn(table, k)));
      text.append("}\n\\caption{")
          .append(latex(table.title() + ". " + table.note().strip()))
          .append("}\\\\\n");
      String headings =
          table.headings().stream()
              .map(TextFormats::latexHeading)
              .collect(Collectors.joining(" & "));
      for (String head : List.of("\\endfirsthead", "\\endhead")) {
        text.append("\\toprule\n")
            .append(headings)
            .append(" \\\\\n\\midrule\n")
            .append(head)
            .append('\n');
      }
      table.rows().forEach(row -> text.append(latex(row)));
      text.append(table.totals().isEmpty() ? "" : "\\midrule\n");
      table.totals().forEach(row -> text.append(latex(row)));
      text.append("\\bottomrule\n\\end{longtable}\n");
    }
    return text.append("\n\\end{document}\n").toString();
  }

  /** An underscore between letters or digits is not markup, and stays legible. */
  static String markdown(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replaceAll("[\\\\`*\\[\\]|~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  private static String markdown(Cell cell) {
    return cell.style() == Cell.Style.BEST ? "**" + cell.text() + "**" : markdown(cell.text());
  }

  static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      escaped.append(
          switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '[', ']', '*' -> "{" + c + "}"; // At a row's start they would be options of \\.
            default -> String.valueOf(c);
          });
    }
    return escaped.toString().replaceAll("-(?=-)", "-{}");
  }

  private static String latex(List<Cell> row) {
    return row.stream()
        .map(
            cell ->
                cell.style() == Cell.Style.BEST
                    ? "\\textbf{" + cell.text() + "}"
                    : latex(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** On two lines if it has several words, as in the paper. */
  private static String latexHeading(String heading) {
    int space = heading.indexOf(' ', Math.max(2, heading.length() / 3));
    return space < 0
        ? latex(heading)
        : "\\shortstack[r]{"
            + latex(heading.substring(0, space))
            + "\\\\"
            + latex(heading.substring(space + 1))
            + "}";
  }

  private static String latexColumn(Table table, int column) {
    if (table.rows().stream().anyMatch(row -> row.get(column).text().length() > LONG_TEXT)) {
      return "p{0.5\\linewidth}";
    }
    return table.isText(column) ? "l" : "r";
  }

  /** The headings and rows, padded so that the columns line up. */
  private static List<String> grid(
      Table table, List<String> headings, Function<Cell, String> format, String separator) {
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    table.allRows().forEach(row -> rows.add(row.stream().map(format).toList()));
    List<String> patterns = new ArrayList<>();
    for (int k : columns(table).toArray()) {
      int width = rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(1);
      patterns.add("%" + (table.isText(k) ? "-" : "") + Math.min(width, LONG_TEXT) + "s");
    }
    String pattern = String.join(separator, patterns);
    return rows.stream()
        .map(row -> String.format(pattern, row.toArray()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static IntStream columns(Table table) {
    return IntStream.range(0, table.headings().size());
  }
}
