package org.mirsep.io.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;

/** The objective's constant, which GLPK writes as a comment below the objective. */
final class GlpkConstant {
  private static final Pattern COMMENT =
      Pattern.compile("\\s*\\\\\\* constant term = ([-+.\\deE]+) \\*\\\\");

  private final LineReader lines;
  private String number = "";
  private long line;
  private boolean settled;

  GlpkConstant(LineReader lines) {
    this.lines = lines;
  }

  /** Looks at the current line, which is a comment or blank. */
  void notice() {
    if (!settled && line == 0) {
      Matcher comment = COMMENT.matcher(lines.text());
      if (comment.matches()) {
        number = comment.group(1);
        line = lines.linesRead();
      }
    }
  }

  /**
   * Adds the constant, unless the objective has one of its own.
   *
   * @param nextSection the line at which the objective's section ends
   */
  void settle(ModelDraft draft, boolean hasOwn, long nextSection) throws InputException {
    if (!settled && line > 0 && line < nextSection) {
      lines.blame(line);
      if (hasOwn) {
        draft.warn("GLPK's comment 'constant term' is ignored, as the objective has a constant");
      } else {
        byte[] text = number.getBytes(UTF_8);
        draft.addConstant(draft.number(text, 0, text.length));
        draft.warn(
            "GLPK's comment 'constant term' is added to the objective; other readers ignore it");
      }
      lines.blame(nextSection);
    }
    settled = true;
  }
}
