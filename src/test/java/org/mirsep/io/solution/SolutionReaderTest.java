package org.mirsep.io.solution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a line end. */
class SolutionReaderTest {
  private static final List<String> NAMES = List.of("B", "idle", "a_rather_long<name");
  private static final double[] VALUES = {2, 0, -0.5};
  private static final String HIGHS = "Model status~Optimal~~# Primal solution values~";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Solution for model m~# Objective value = 1~B 2~idle -0~a_rather_long<name -5e-01",
        "=obj= 1~B 2~a_rather_long<name -0.5",
        HIGHS
            + "Feasible~Objective 1~# Columns 3~B 2~idle 0~a_rather_long<name -0.5~# Rows 1~B 7~~"
            + "# Dual solution values~Feasible~# Columns 3~B 9~idle 9~a_rather_long<name 9",
        HIGHS + "Feasible~Objective 1~# Columns -2~B 2 0~a_rather_long<name -0.5 2",
        """
        Columns
            Index Status        Lower        Upper       Primal         Dual  Type        Name
                0                   0            9            2               Integer     B
                1                   0            9            0               Integer     idle
                2                -inf          inf         -0.5               Continuous  a_rather_long<name
        Rows
        """,
        """
        Columns
            Index Status        Lower        Upper       Primal         Dual  Name
                0     UB            0            2            2           -1  B
                1     LB            0            9            0            3  idle
                2     BS         -inf          inf         -0.5            0  a_rather_long<name
        Rows
        """,
        "3 1 : Number of columns and rows for primal or dual solution or basis~T Primal solution~"
            + "T Dual solution~T Basis~Columns~2 1 2~0 3 0~-0.5 0 1~Rows~7 0 1",
        "c Problem:~c Rows: 1~c Columns: 3~c Status: INTEGER OPTIMAL~c~s mip 1 3 o 1~i 1 7~"
            + "j 1 2~j 2 0~j 3 -0.5~e o f",
        "c Problem: m~c Columns: 3~c Status: OPTIMAL~s bas 1 3 f f 1~j 1 u 2 1~j 2 l 0 3~j 3 b -0.5 0",
        """
        Problem:
        Columns:    3 (2 integer, 0 binary)
        Status:     INTEGER OPTIMAL

           No. Column name       Activity     Lower bound   Upper bound
        ------ ------------    ------------- ------------- -------------
             1 B            *              2             0             9
             2 idle         NL             0             0             9
             3 a_rather_long<name
                                        -0.5
        """,
        "Optimal - objective value 1.0~   0 B   2   1~**  2 a_rather_long<name  -0.5  0",
        "Stopped on time - objective value 1~ 0 row 7 0~ 0 B 2 1~ 2 a_rather_long<name -0.5 0",
        "name,solution~B,2~idle,0~a_rather_long<name,-0.5",
        """
        <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
        <CPLEXSolution version="1.2">
         <linearConstraints><constraint name="B" index="0" slack="7"/></linearConstraints>
         <variables>
          <variable name="B" index="0" value="2"/><variable
           index="2" value="-0.5" name="a_rather&#95;long&lt;name"/>
         </variables>
        </CPLEXSolution>
        """
      })
  void readsTheLayoutsOfSolvers(String text) throws IOException {
    assertArrayEquals(VALUES, read(text, NAMES), 0);
  }

  @Test
  void takesThePositionWhereTheSolverHasMadeUpAName() throws IOException {
    String text = HIGHS + "Feasible~Objective 1~# Columns 3~c0 2~my_idle 0~C2 -0.5";
    assertArrayEquals(VALUES, read(text, List.of("x0", "my idle", "x2")));
    assertThrows(IOException.class, () -> read(text, List.of("y", "my idle", "x2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        HIGHS + "None~# Dual solution values~None            | line 5: no solution in the file",
        HIGHS + "Feasible~Objective 1~# Columns 3~B 2        | cut short",
        "Infeasible - objective value 0~ 0 B 2 1             | no solution in the file",
        "Optimal - objective value 0~ 0 z 2 1~ 1 idle 2 1    | line 2: the model has no variable 'z'",
        "c Problem:~c Columns: 3~c Status: INTEGER UNDEFINED | no solution in the file",
        "c Problem:~c Columns: 2~c Status: OPTIMAL~j 1 0     | the file has 2 variables",
        "<CPLEXSolution>~<variables>                         | cut short"
      })
  void namesWhatIsWrong(String text, String cause) {
    String message =
        String.valueOf(assertThrows(IOException.class, () -> read(text, NAMES)).getMessage());
    assertTrue(message.contains(cause), message);
  }

  private double[] read(String text, List<String> names) throws IOException {
    return SolutionReader.read(
        Files.writeString(folder.resolve("s"), text.replace('~', '\n')), names);
  }
}
