package org.mirsep.cli;

import java.util.List;
import org.mirsep.cli.command.AmplScip;
import org.mirsep.scip.load.NewerRuntime;

/**
 * The main class of the jar. Unlike {@link Main}, which a program may call, it is always the whole
 * process, and so may start that again.
 */
final class Start {
  private Start() {}

  public static void main(String[] args) {
    try {
      List<String> words = List.of(args);
      if (words.indexOf("scip") == 0 && AmplScip.isWantedBy(words.subList(1, words.size()))) {
        AmplScip.select();
      }
      NewerRuntime.relaunchIfWanted();
    } finally {
      // Ends the process. What went wrong above recurs there if it matters, and gets its exit code.
      Main.main(args);
    }
  }
}
