package org.mirsep.io.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.io.Samples.DESCRIPTION;
import static org.mirsep.io.Samples.LP;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.io.Samples.describe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.Samples;
import org.mirsep.io.model.NamedModel;

class LpParserTest {
  @TempDir private Path folder;

  @Test
  void readsTheVariantsOfTheSyntax() throws IOException {
    for (String text :
        List.of(
            LP.replace("Maximize", "MAXIMISE").replace("Subject To", "s.t."),
            LP.replace("Subject To", "such that").replace("General", "integers"),
            LP.replace(" <= ", "=<").replace(" + ", "+").replace("4 bread", "4bread"),
            LP.replace("\n ", "\n"),
            LP.replace("\n", "\n\t"),
            LP.replace(" + ", " \\ goes on\n + "),
            LP.replace("4 bread", "4\nbread").replace("<= ", "<=\n"),
            LP.replace("4 bread", "- -5 * bread - bread"),
            LP.replace("crêpes <= 7.5", "crêpes + 2 < 0.95e+1"),
            LP.substring(LP.indexOf("Max")).replace('\n', ' '))) {
      assertEquals(DESCRIPTION, read(text), text);
    }
  }

  @Test
  void readsRowsAndBoundsOfEveryForm() throws IOException {
    String text =
        """
        min
        st
         -2 <= x[1,-2] - y <= 8
         c1: 3 >= y + z
         c1: y = -1e-12
         2: z >= -1e30
         empty: >= -1
         - z >= -4
        bounds
         x[1,-2] free
         -inf <= y <= 4
         9.5 >= z >= -.5
         fixed = 2
         b <= 7
        bin
         b
        gen
         z
        end
        """;
    assertEquals(
        """
        min 0
        c1_2: 1 x[1,-2] -1 y [-2, 8]
        c1: 1 y 1 z [-inf, 3]
        c1_3: 1 y [-1.0E-12, -1.0E-12]
        2: 1 z [-inf, inf]
        empty: [-1, inf]
        c6: -1 z [-4, inf]
        x[1,-2] [-inf, inf]
        y [-inf, 4]
        z int [-0.5, 9.5]
        fixed [2, 2]
        b int [0, 1]
        """,
        read(text));
  }

  @Test
  void takesKeywordsForNamesWhereTheyAreUsedAsNames() throws IOException {
    for (String word : List.of("bin", "end", "gen", "st", "max", "bound", "user", "e1", "inflow")) {
      String bounded = LP.replace("General", "Bounds\n bread >= 0\nGeneral");
      assertEquals(DESCRIPTION.replace("bread", word), read(bounded.replace("bread", word)));
      assertEquals(DESCRIPTION.replace("crêpes", word), read(LP.replace("crêpes", word)));
      assertEquals(DESCRIPTION.replace("oven", word), read(LP.replace("oven", word)));
    }
  }

  @Test
  void keepsARelaxationOfWhatIsNotLinear() throws IOException {
    String text =
        """
        Minimize
         x + b
        Subject To
         kept: x + y <= 8
         switched: b = 1 -> x - y >= 2
         ball: x + [ x^2 - 2 x * y ] <= 1
        Lazy Constraints
         x >= 1
        User Cuts
         y >= 1
        Bounds
         2 <= y <= 4
        Binaries
         b
        Semi-Continuous
         y
        SOS
         first: S1:: x:1 y:2
         S2:: x:1 y:2 b:3
        End
        """;
    NamedModel model = Samples.parse(folder, text).model();
    assertEquals(
        "min 1 x 1 b 0\nkept: 1 x 1 y [-inf, 8]\nx [0, inf]\nb int [0, 1]\ny [0, 4]\n",
        describe(model));
    assertEquals(
        "2 SOS, 1 indicator, 1 lazy, 1 quadratic, 1 semi-continuous, 1 user cut",
        model.leftOutSummary());
  }

  @ParameterizedTest
  @CsvSource({
    "min, 2 x ^ 2 - 2 x * y + 2 y ^ 2, min 1 x 0",
    "min, -2 x ^ 2, min 1 x -9",
    "max, 2 x ^ 2, max 1 x 9",
    "max, -2 y ^ 2, max 1 x 0",
    "min, 2 x * y, min 1 x 1 quadratic_objective 0"
  })
  void boundsAQuadraticObjective(String sense, String form, String expected) throws IOException {
    String text = "%s\n x + [ %s ]/2\nbounds\n -1 <= x <= 3\n y free\nend".formatted(sense, form);
    assertEquals(expected, read(text).lines().findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          15.5       | 15,5         | line 5: '15,5' is not a number
          15.5       | 15 500       | line 5: expected the end of the line
          4 bread    | 1/2 bread    | line 5: '1/2' is not a number
          4 bread +  | 4 bread      | line 5: expected a sign, <=, >= or =, found '3'
          <= 7.5     | <= bread     | line 6: expected a number, found 'bread'
          <= 7.5     | <= 7 bread   | line 6: expected the end of the line
          <= 7.5     | <= 7 + bread | line 6: expected the end of the line
          oven:      | oven: 1 >=   | line 6: the two senses of a range
          Subject To | Subjekt To   | line 4: expected a sign or a section
          General    | Minimize     | line 7: the objective must come first
          General    | General Constraints | line 7: Gurobi's general constraints
          General    | End          | line 8: expected nothing after End
          """)
  void namesTheLineAndTheCause(String from, String to, String expected) {
    assertRefused(expected, () -> read(LP.replace(" + 1\n", "\n").replace(from, to)));
  }

  private String read(String text) throws IOException {
    return describe(Samples.parse(folder, text).model());
  }
}
