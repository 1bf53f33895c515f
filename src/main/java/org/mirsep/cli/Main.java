package org.mirsep.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.mirsep.bench.run.Supervision;
import org.mirsep.cli.command.BenchCommand;
import org.mirsep.cli.command.BoundCommand;
import org.mirsep.cli.command.CompareCommand;
import org.mirsep.cli.command.ExplainCommand;
import org.mirsep.cli.command.ProveCommand;
import org.mirsep.cli.command.ScipCommand;
import org.mirsep.cli.command.SolveCommand;
import org.mirsep.cli.command.VerifyCommand;
import org.mirsep.cli.option.Converters;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.Failures;
import org.mirsep.cli.process.Interruption;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import org.mirsep.io.text.ScratchFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The {@code mirsep} command. A subcommand has it as its {@link Console}, through a
 * {@code @ParentCommand} field.
 */
@Command(
    name = "mirsep",
    description = "Rank-1 mixed-integer rounding cuts for SCIP, each with an exact proof.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'mirsep COMMAND --help' for a command's options.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:finished, whatever the status",
      "1:a check failed",
      "2:bad usage or input",
      "3:internal error",
      "130:interrupted"
    })
public final class Main extends Console implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          BoundCommand.class,
          ExplainCommand.class,
          ProveCommand.class,
          SolveCommand.class,
          CompareCommand.class,
          VerifyCommand.class,
          BenchCommand.class,
          ScipCommand.class);

  Main(PrintWriter out, PrintWriter err, Interruption interruption) {
    this(out, err, interruption, false);
  }

  private Main(PrintWriter out, PrintWriter err, Interruption interruption, boolean ownsProcess) {
    super(out, err, interruption, ownsProcess);
  }

  /** Runs one command and ends the process with its exit code. */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    int exitCode = ExitCode.INTERNAL_ERROR;
    try {
      exitCode = start(err).run(args);
    } catch (RuntimeException | Error e) {
      Failures.report(e, err);
    } finally {
      // Anything uncaught would give the code of a failed check.
      System.exit(exitCode);
    }
  }

  private static Main start(PrintWriter err) {
    Supervision.attach();
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFiles::deleteAll));
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Interruption interruption = new Interruption();
    interruption.catchSignals();
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    return new Main(out, err, interruption, true);
  }

  /** Runs one command and returns its exit code. Throws nothing. */
  int run(String... args) {
    int exitCode;
    try {
      exitCode = parser(args).execute(args);
    } catch (RuntimeException | Error e) {
      exitCode = Failures.report(e, err());
    }
    if (out().checkError() && exitCode == ExitCode.FINISHED) {
      exitCode = Failures.report(new UsageException("cannot write to standard output"), err());
    }
    err().flush();
    return interruption().requested() ? ExitCode.INTERRUPTED : exitCode;
  }

  /** With no subcommand, shows the help. */
  @Override
  public Integer call() {
    parser().usage(err());
    return ExitCode.BAD_INPUT;
  }

  /** Reflection on options is slow, so only the command that is called for is set up. */
  private CommandLine parser(String... args) {
    List<Class<?>> called =
        COMMANDS.stream().filter(type -> args.length > 0 && args[0].equals(name(type))).toList();
    CommandLine parser = new CommandLine(this);
    for (Class<?> type : called.isEmpty() ? COMMANDS : called) {
      parser.addSubcommand(type);
    }
    return parser
        .registerConverter(Path.class, Converters::path)
        .setOut(out())
        .setErr(err())
        .setExpandAtFiles(false)
        // An inequality may begin with a minus sign.
        .setUnmatchedOptionsArePositionalParams(
            called.contains(ProveCommand.class)
                && Stream.of(args).anyMatch(arg -> arg.matches("-[^-].*[<>≤≥].*")))
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((failure, unused) -> Failures.report(failure, err()))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Failures.report(failure, err()));
  }

  private static String name(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }
}
