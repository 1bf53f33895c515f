package org.mirsep.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.mirsep.handoff.ScipInput;
import org.mirsep.handoff.ScipThread;
import org.mirsep.io.text.InputException;
import org.mirsep.plugin.Plugin;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipInstance;
import org.mirsep.scip.ScipLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Unmatched;

/** {@code mirsep scip}. SCIP gets checked, clean copies of models and settings files. */
@Command(
    name = "scip",
    description = "Run SCIP's own shell, with the separator included.",
    customSynopsis = "mirsep scip [-s FILE.set] [-f MODEL] [-c COMMANDS] [SCIP's other options]",
    footer = "%nWith no options, the dialog is interactive. 'mirsep scip -h' lists SCIP's options.")
final class ScipCommand implements Callable<Integer> {
  /** Files that add to the current problem or refer to other files, and so stay as they are. */
  private static final Pattern NOT_A_MODEL =
      Pattern.compile("(?i).*\\.(sol|mst|dec|fix|bnd|diff|cor|tim|sto|smps)(\\.gz)?");

  /** SCIP's options that take one value. */
  private static final List<String> WITH_VALUE = List.of("-l", "-s", "-f", "-c", "-b", "-r");

  @ParentCommand private Main main;

  @Option(names = "--help", usageHelp = true, description = "Show this help message and exit.")
  boolean help;

  @Unmatched private List<String> arguments = new ArrayList<>();

  private final List<ScipInput> copies = new ArrayList<>();
  private boolean refusedInput;

  @Override
  public Integer call() throws InputException {
    if (AmplScip.isWantedBy(arguments) && !AmplScip.hasUserScip()) {
      throw new UsageException(AmplScip.ADVICE);
    }
    return ScipThread.SOLVING.run(this::runShell, () -> false).orElseThrow();
  }

  private int runShell() throws InputException {
    try (ScipInstance scip = ScipLibrary.load().newInstance(ScipInstance.Output.STDOUT)) {
      Plugin.includeIn(scip.host());
      // Pyomo reads bounds and gap from the last lines of the log.
      boolean endsLog = AmplScip.isWantedBy(arguments);
      boolean interrupted = scip.shell(commandLine(), file -> read(scip, file), endsLog);
      return interrupted
          ? ExitCode.INTERRUPTED
          : refusedInput ? ExitCode.BAD_INPUT : ExitCode.FINISHED;
    } catch (ScipException e) {
      return SolveCommand.report(e, main.err());
    } finally {
      copies.forEach(ScipInput::close);
    }
  }

  private List<String> commandLine() throws InputException {
    List<String> line = new ArrayList<>(List.of("mirsep scip"));
    String option = "";
    for (String argument : arguments) {
      line.add(
          switch (option) {
            case "-f" -> keep(ScipInput.model(Path.of(argument), () -> false));
            case "-s" -> keep(ScipInput.settings(Path.of(argument)));
            default -> argument;
          });
      option = option.isEmpty() && WITH_VALUE.contains(argument) ? argument : "";
    }
    return line;
  }

  private String keep(ScipInput copy) {
    copies.add(copy);
    return copy.path().toString();
  }

  /** The dialog's command {@code read}. A refused model leaves no earlier one to be solved. */
  private boolean read(ScipInstance scip, String file) {
    try {
      scip.host().say("\nread problem <" + file + ">\n============\n");
      if (NOT_A_MODEL.matcher(file).matches()) {
        scip.read(Path.of(file));
        return true;
      }
      scip.freeProblem();
      try (ScipInput copy = ScipInput.model(Path.of(file), () -> false)) {
        scip.read(copy.path());
      }
      return true;
    } catch (InputException | InvalidPathException | ScipException e) {
      main.err().println("mirsep: " + e.getMessage());
      refusedInput = true;
      return false;
    }
  }
}
