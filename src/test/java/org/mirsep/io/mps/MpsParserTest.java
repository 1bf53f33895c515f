package org.mirsep.io.mps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.DESCRIPTION;
import static org.mirsep.io.Samples.MPS;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.io.Samples.describe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.Samples;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.ParsedModel;

class MpsParserTest {
  @TempDir private Path folder;

  @Test
  void readsFixedColumnsWithSpacesInNames() throws IOException {
    String text =
        """
        NAME          OLD DECK
        ROWS
         N  ALL COST
         G  ROW 1     $ a remark
        COLUMNS
            M 1       'MARKER'                 'INTORG'
            X 1       ALL COST           1.5   ROW 1               2.               00000006
            M 2       'MARKER'                 'INTEND'
            Y 1       ROW 1            1D-12
        RHS
                      ROW 1               .5
        BOUNDS
         UP MY SET    X 1                4.5
        ENDATA
        """;
    assertEquals(
        """
        min 1.5 X 1 0
        ROW 1: 2 X 1 1.0E-12 Y 1 [0.5, inf]
        X 1 int [0, 4.5]
        Y 1 [0, inf]
        """,
        read(text));
  }

  @Test
  void readsTheVariantsOfTheFreeFormat() throws IOException {
    for (String text :
        List.of(
            MPS.toLowerCase(Locale.ROOT),
            MPS.replace("\n ", "\n"),
            MPS.replace("\n", "\n  "),
            MPS.replace(' ', '\t'),
            MPS.replace("NAME bakery\n", ""),
            MPS.replace("OBJSENSE\n MAX", "OBJSENSE MAXIMIZE"),
            MPS.replace(" B ", " "),
            MPS.replace("oven 2", "oven 2 $ hours"),
            MPS.replace("ROWS\n", "OBJNAME\n gain\nROWS\n N other\n"),
            MPS.replace(" L oven\n", " L oven\n N other\n").replace("oven 2", "oven 2 other 9"))) {
      assertEquals(DESCRIPTION, read(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false |                       | x [0, inf]
          true  |                       | x int [0, 1]
          true  | LO B x 2              | x int [2, inf]
          true  | UP B x 1;LO B x 0     | x int [0, 1]
          true  | LO B x -.5;UP B x 2.5 | x int [-0.5, 2.5]
          true  | MI B x                | x int [-inf, inf]
          false | UP B x -1             | x [0, -1]
          false | UP B x 1e30;MI B x 0  | x [-inf, inf]
          false | LO x -Infinity        | x [-inf, inf]
          false | FR x                  | x [-inf, inf]
          false | FX B x 3              | x [3, 3]
          false | BV B x 1              | x int [0, 1]
          false | LI B x 2              | x int [2, inf]
          false | UI B x 7              | x int [0, 7]
          false | UP B x 5;UP C x 4     | x [0, 5]
          false | LO B x 2;SC B x 9     | x [0, 9]
          false | SI B x 9;LO B x 2     | x int [0, 9]
          false | LO B x -5;SC B x -2   | x [-5, 0]
          """)
  void readsBounds(boolean marked, String bounds, String expected) throws IOException {
    String text =
        "ROWS\n N c\nCOLUMNS\n"
            + (marked ? " M 'MARKER' 'INTORG'\n" : "")
            + " x c 1\nBOUNDS\n "
            + (bounds == null ? "" : bounds.replace(";", "\n "))
            + "\nENDATA";
    assertEquals("min 1 x 0\n" + expected + "\n", read(text));
  }

  @ParameterizedTest
  @CsvSource({"G, -2, 5, 7", "L, 2, 3, 5", "E, 2, 5, 7", "E, -2, 3, 5", "E, -1e30, -inf, 5"})
  void readsRanges(String type, String range, String lower, String upper) throws IOException {
    String text = "ROWS\n %s r\nCOLUMNS\n x r 1\nRHS\n B r 5\nRANGES\n R r %s\nENDATA";
    assertEquals(
        "min 0\nr: 1 x [%s, %s]\nx [0, inf]\n".formatted(lower, upper),
        read(text.formatted(type, range)));
  }

  @Test
  void followsPulpsCommentUnlessTheSenseIsStated() throws IOException {
    String unstated = MPS.replace("OBJSENSE\n MAX\n", "");
    ParsedModel parsed = Samples.parse(folder, "*SENSE:Maximize\n" + unstated);
    assertEquals(DESCRIPTION, describe(parsed.model()));
    assertTrue(parsed.warnings().get(0).startsWith("line 1: the objective is maximized"));
    String minimised = DESCRIPTION.replace("max", "min");
    assertEquals(minimised, read("*SENSE:Minimize\n" + unstated));
    assertEquals(minimised, read("*SENSE:Maximize\n" + MPS.replace("MAX", "MIN")));
  }

  @Test
  void takesKeywordsForNames() throws IOException {
    for (String word : List.of("NAME", "RHS", "ENDATA", "MARKER", "QSECTION", "S1", "inf", "B")) {
      for (String name : List.of("bread", "oven", "gain")) {
        assertEquals(DESCRIPTION.replace(name, word), read(MPS.replace(name, word)));
      }
    }
  }

  @Test
  void keepsARelaxationOfWhatIsNotLinear() throws IOException {
    String text =
        """
        NAME
        ROWS
         N c
         L kept
         L switched
         L ball
        LAZYCONS
         G later
        USERCUTS
         G hint
        COLUMNS
         x c 1 kept 1
         x switched 1 ball 1
         x later 1 hint 1
         y kept 1
         b c 1
        RHS
         B kept 8
        BOUNDS
         UP B x 3
         SC B y 4
         BV B b
        SOS
         S1 set
            x 1
            y 2
        QUADOBJ
         x x 2
         x y -3
        QCMATRIX ball
         x x -1
        INDICATORS
         IF switched b 1
        ENDATA
        """;
    NamedModel model = Samples.parse(folder, text).model();
    assertEquals(
        "min 1 x 1 b -36\nkept: 1 x 1 y [-inf, 8]\nx [0, 3]\ny [0, 4]\nb int [0, 1]\n",
        describe(model));
    assertEquals(
        "1 SOS, 1 indicator, 1 lazy, 1 quadratic, 1 quadratic objective, 1 semi-continuous,"
            + " 1 user cut",
        model.leftOutSummary());
    assertEquals(Map.of(), Samples.parse(folder, MPS).model().leftOut());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bread oven 2 | bread oven 1 oven 1 | line 12: an entry is repeated
          PL B bread   | UP B bread -1       | negative upper bound
          PL B bread   | PL B bred           | line 20: a column that is not under COLUMNS
          PL B bread   | SC B bread 4        | 'bread' has no lower bound; it is 0
          B oven 7.5   | C oven 7.5          | line 18: RHS sets after the first are ignored
          """)
  void warnsWhereSolversDiffer(String from, String to, String expected) throws IOException {
    List<String> warnings = Samples.parse(folder, MPS.replace(from, to)).warnings();
    assertTrue(warnings.toString().contains(expected), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          15.5          | 15,5          | line 17: '15,5' is not a number
          oven 2        | oven nan      | line 12: 'nan' is not a number
          oven 2        | oven 1e400    | line 12: the coefficient Infinity
          oven 2        | ofen 2        | line 12: the row 'ofen' is not declared
          oven 2        | oven          | line 12: expected a column and one or two pairs
          L oven        | L flour       | line 8: the row 'flour' is declared twice
          L oven        | X oven        | line 8: expected a row type
          crêpes oven 1 | bread oven 1  | line 14: the entries of column 'bread' are not consecutive
          PL B bread    | UP B bread    | line 20: expected a value
          PL B bread    | XX B bread    | line 20: expected a bound type
          PL B bread    | LO B bread 1e30 | line 20: a lower bound or side cannot be +infinity
          BOUNDS        | PWLOBJ        | line 19: the section 'PWLOBJ' is unknown
          BOUNDS        | SOS           | line 20: expected S1 or S2, or a member
          MAX           | UP            | line 4: expected MIN or MAX
          """)
  void namesTheLineAndTheCause(String from, String to, String expected) {
    assertRefused(expected, () -> read(MPS.replace(from, to)));
  }

  private String read(String text) throws IOException {
    return describe(Samples.parse(folder, text).model());
  }

  @Test
  void namesASectionThatItLacks() throws IOException {
    for (String before : List.of("RHS", "BOUNDS", "ENDATA")) {
      String text = MPS.replace(before, "CSECTION ice 0.0 RQUAD\n bread\n crêpes\n" + before);
      assertRefused("cone constraints (CSECTION) are not supported", () -> read(text));
    }
    assertRefused(
        "the section 'SCENARIO'", () -> read(MPS.replace("ENDATA", "SCENARIO a\nENDATA")));
    assertEquals(
        DESCRIPTION.replace("bread", "CSECTION"),
        read(MPS.replace("bread", "CSECTION").replace("\n ", "\n")));
  }
}
