package org.mirsep.io.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.io.Samples.describe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.io.Samples;
import org.mirsep.io.model.NamedModel;

class LpHeadersTest {
  private static final String[] KEYWORDS =
      """
      min max maximize minimum st st. s.t. subject to such that lazy constraints user cuts bound
      bounds gen general generals int integer integers bin binary binaries semi semis sos end free
      inf infinity e1 S1 Bin General Generals Bounds End BINARY SOS Maximize"""
          .split("\\s");

  @TempDir private Path folder;

  /** In the layouts of PuLP, HiGHS, Gurobi and CPLEX, any one name may be any keyword. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Maximize
        OBJ: @1 + 2 @2
         - @3 + 3 @4
        Subject To
        @5: @1 + @2 - @3 + @4 <= 9
        _C1: @2 >= 1
        _C2: - @1 <= 3
        Bounds
         @1 free
         0 <= @2
         @4 <= 7
        Generals
        @1
        @2
        Binaries
        @3
        SOS
        S1::
         @1: 1
         @4: 2
        End
        """,
        "Minimize\nOBJ: @1\nSubject To\n@5: @1 - @2 + @3 >= 1\nGenerals\n@2\n@1\n@3\nEnd",
        """
        min
         obj: +1 @1 +2 @2 +1 @3 +1 @4 +5
        st
         @5: +1 @1 +1 @2 >= +1
        bounds
         -inf <= @1 <= 4
         @3 = 2
        bin
        gen
         @1
         @2
        semi
         @3
        end
        """,
        "min\n obj:\nst\n @5: +1 @1 +1 @2 >= +1\nbounds\nbin\ngen\nsemi\nend",
        """
        Minimize
          @1
        Subject To
         @2 - @1 + [ @3 ^2 + @1 * @2 ] >= 1
         @5: @4 = 1 -> @1 + 2 @3
           <= 4
         2 <= @2 <= 8
        Bounds
        Binaries
         @4
        Generals
         @1 @2 @3
        Semi-continuous
         @2
        SOS
         @5: S2 :: @1:1 @2:2 @3:3
        End
        """,
        "Maximize\n @1 + @2 + 2\nSubject To\n @3\n + @1 <= 2\nGenerals\n @3  @2\n @1\nEnd"
      })
  void takesKeywordsForNamesWhereTheyAreUsedAsNames(String layout) throws IOException {
    String plain = read(layout);
    for (String word : KEYWORDS) {
      for (String name : List.of("@1", "@2", "@3", "@4", "@5")) {
        String text = layout.replace(name, word);
        assertEquals(plain.replace(name, word), read(text), text);
      }
    }
  }

  @Test
  void namesAVariableThatCouldAsWellOpenASection() {
    String text = "max\nx + bin + y\nst\nx + bin + y <= 4\ngeneral\nx\nbin\ny\nend";
    assertRefused("line 7: 'bin' may be the variable of that name", () -> read(text));
  }

  private String read(String text) throws IOException {
    NamedModel model = Samples.parse(folder, text).model();
    return describe(model) + model.leftOutSummary();
  }
}
