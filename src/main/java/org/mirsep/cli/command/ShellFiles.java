package org.mirsep.cli.command;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.io.text.InputException;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.input.ScipInput;
import org.mirsep.scip.input.SettingsFile;
import org.mirsep.scip.input.Supplement;
import org.mirsep.scip.solve.ScipInstance;

/** The files of SCIP's shell. It gets checked, clean copies, and writes over nothing of its own. */
final class ShellFiles implements AutoCloseable {
  /** SCIP's options that take one value. */
  private static final List<String> WITH_VALUE = List.of("-l", "-s", "-f", "-c", "-b", "-r");

  private static final Pattern NAMED_INPUT =
      Pattern.compile("\\b(?:read|load|memory)\\s+(\"[^\"]*\"|\\S+)");

  /** SCIP reads it if there is no {@code -s}. */
  private static final String DEFAULT_SETTINGS = "scip.set";

  /** What a command writes, where another reads or writes the same. */
  private static final Map<String, String> CONTENTS =
      Map.of(
          "write problem", RunFiles.MODEL,
          "write solution", RunFiles.SOLUTION,
          "write finitesolution", RunFiles.SOLUTION,
          "write mipstart", RunFiles.SOLUTION,
          "set save", RunFiles.SETTINGS,
          "set diffsave", RunFiles.SETTINGS);

  private final ScipInstance scip;
  private final PrintWriter err;
  private final RunFiles files = new RunFiles();
  private final List<ScipInput> copies = new ArrayList<>();
  private boolean refused;

  ShellFiles(ScipInstance scip, PrintWriter err) {
    this.scip = scip;
    this.err = err;
  }

  /** The user's arguments, with copies in place of the model and the settings. */
  List<String> commandLine(List<String> given) throws InputException {
    List<String> arguments = new ArrayList<>(given);
    if (!given.contains("-s")
        && !AmplScip.isWantedBy(given)
        && Files.isRegularFile(Path.of(DEFAULT_SETTINGS))) {
      arguments.addAll(0, List.of("-s", DEFAULT_SETTINGS));
    }
    List<String> line = new ArrayList<>(List.of("mirsep scip"));
    SettingsFile settings = null;
    Path log = null;
    String option = "";
    for (String argument : arguments) {
      String passed = argument;
      switch (option) {
        case "-f" -> passed = keep(ScipInput.model(input(RunFiles.MODEL, argument), () -> false));
        case "-s" -> {
          settings = SettingsFile.read(input(RunFiles.SETTINGS, argument));
          passed = keep(ScipInput.settings(settings));
        }
        case "-b" -> input("commands", argument);
        case "-l" -> log = Path.of(argument);
        default -> {}
      }
      line.add(passed);
      option = option.isEmpty() && WITH_VALUE.contains(argument) ? argument : "";
    }
    if (settings != null) {
      files.writesFor(settings::valueOf);
    }
    files.writes("log", log);
    checkAgainstCommands(log, arguments);
    return line;
  }

  /** SCIP opens the log before any command has named its file. */
  private static void checkAgainstCommands(@Nullable Path log, List<String> arguments)
      throws InputException {
    if (log != null) {
      RunFiles later = new RunFiles();
      Matcher named = NAMED_INPUT.matcher(String.join(" ", arguments));
      while (named.find()) {
        later.reads("input", Path.of(named.group(1).replace("\"", "")));
      }
      later.writes("log", log);
    }
  }

  /**
   * Carries out a command that reads a file, or checks one that SCIP will then write with.
   *
   * @param request the command in full, and on a second line the file
   * @return whether the shell may go on with its line
   */
  boolean accept(String request) {
    String[] parts = request.split("\n", 2);
    try {
      switch (parts[0]) {
        case "read" -> read(parts[1]);
        case "set load" -> load(parts[1]);
        default -> {
          files.reads(RunFiles.MEMORY, memory());
          files.writes(CONTENTS.getOrDefault(parts[0], parts[0]), Path.of(parts[1]));
        }
      }
      return true;
    } catch (InputException | InvalidPathException | ScipException e) {
      err.println("mirsep: " + e.getMessage());
      refused = true;
      return false;
    }
  }

  /** Whether the dialog has named a file that was refused. */
  boolean anyRefused() {
    return refused;
  }

  @Override
  public void close() {
    copies.forEach(ScipInput::close);
  }

  /** A refused model leaves no earlier one to be solved. */
  private void read(String file) throws InputException {
    scip.host().say("\nread problem <" + file + ">\n============\n");
    Path path = Path.of(file);
    if (Supplement.isOne(path)) {
      Supplement.read(
          scip, input(Supplement.isSolution(path) ? RunFiles.SOLUTION : "supplement", file));
    } else {
      scip.freeProblem();
      ScipInput.read(scip, input(RunFiles.MODEL, file));
    }
  }

  private void load(String file) throws InputException {
    SettingsFile.read(input(RunFiles.SETTINGS, file)).applyTo(scip.parameters());
    scip.host().say("loaded parameter file <" + file + ">");
  }

  private @Nullable Path memory() {
    String file = scip.parameters().text(RunFiles.MEMORY);
    return file.isEmpty() ? null : Path.of(file);
  }

  private Path input(String content, String file) {
    Path path = Path.of(file);
    files.reads(content, path);
    return path;
  }

  private String keep(ScipInput copy) {
    copies.add(copy);
    return copy.path().toString();
  }
}
