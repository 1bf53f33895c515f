package org.mirsep.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Test
  void aLoneSurrogateIsNoQuestionMark() {
    NameTable names = NameTable.of(List.of("x?", "x😀"));
    assertEquals(0, names.find("x?"));
    assertEquals(1, names.find("x😀"));
    assertEquals(NameTable.ABSENT, names.find("x😀".substring(0, 2)));
  }
}
