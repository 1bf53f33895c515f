package org.mirsep.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.UsageException;
import org.mirsep.io.text.InputException;
import org.mirsep.plugin.Plugin;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.input.ScipThread;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;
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
public final class ScipCommand implements Callable<Integer> {
  @ParentCommand private Console console;

  @Option(names = "--help", usageHelp = true, description = "Show this help message and exit.")
  boolean help;

  @Unmatched private List<String> arguments = new ArrayList<>();

  private Optional<IOException> memoryFailure = Optional.empty();

  @Override
  public Integer call() throws InputException {
    if (AmplScip.isWantedBy(arguments) && !AmplScip.hasUserScip()) {
      throw new UsageException(AmplScip.ADVICE);
    }
    return ScipThread.SOLVING.run(this::runShell, () -> false).orElseThrow();
  }

  private int runShell() throws InputException {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.STDOUT);
        ShellFiles files = new ShellFiles(scip, console.err())) {
      Plugin plugin = Plugin.includeIn(scip.host());
      // Pyomo reads bounds and gap from the last lines of the log.
      boolean endsLog = AmplScip.isWantedBy(arguments);
      boolean interrupted =
          scip.shell(
              files.commandLine(arguments),
              request -> {
                boolean accepted = files.accept(request);
                // Reading a model ends a solve, and the next solve forgets how that went.
                memoryFailure = plugin.memoryFailure().or(() -> memoryFailure);
                return accepted;
              },
              endsLog);
      int exitCode =
          SolveCommand.report(plugin.memoryFailure().or(() -> memoryFailure), console.err());
      return interrupted
          ? ExitCode.INTERRUPTED
          : files.anyRefused() ? ExitCode.BAD_INPUT : exitCode;
    } catch (ScipException e) {
      return SolveCommand.report(e, console.err());
    }
  }
}
