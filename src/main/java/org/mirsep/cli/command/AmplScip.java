package org.mirsep.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mirsep.scip.load.ScipLibrary;

/**
 * Finds a SCIP of the user's that reads AMPL's files, as Pyomo writes them. The embedded SCIP has
 * no such reader; those of PySCIPOpt and conda-forge have.
 */
public final class AmplScip {
  public static final String ADVICE =
      "AMPL and Pyomo need a SCIP with the AMPL reader, which the embedded one lacks, and none was"
          + " found; run 'pip install pyscipopt' or 'conda install -c conda-forge scip', or set "
          + ScipLibrary.VARIABLE
          + " to the shared library of such a SCIP";

  /** Where an environment has SCIP, as one pattern for each level. */
  private static final List<String> PLACES =
      List.of("lib/python3*/*-packages/pyscipopt.libs/libscip*", "{lib,lib64}/libscip.so");

  /** A function that SCIP exports only if it has the reader. */
  private static final String READER = "SCIPwriteSolutionNl";

  private static final int CHUNK_BYTES = 1 << 20;

  private AmplScip() {}

  /** Whether these arguments of SCIP's shell are those of a call from AMPL. */
  public static boolean isWantedBy(List<String> arguments) {
    return arguments.size() > 1 && arguments.get(1).equals("-AMPL");
  }

  static boolean hasUserScip() {
    String named = System.getProperty(ScipLibrary.PROPERTY, System.getenv(ScipLibrary.VARIABLE));
    return named != null && !named.isBlank();
  }

  /** Makes what is found the process's SCIP, unless the user has named one. */
  public static void select() {
    if (!hasUserScip()) {
      find(System.getenv(), callingPrograms())
          .ifPresent(file -> System.setProperty(ScipLibrary.PROPERTY, file.toString()));
    }
  }

  /** Looks in the environments of the Python package, of calling Pythons, and of the shell. */
  public static Optional<Path> find(Map<String, String> variables, List<String> callers) {
    List<String> prefixes = new ArrayList<>();
    prefixes.add(variables.getOrDefault("MIRSEP_PYTHON_PREFIX", ""));
    for (String caller : callers) {
      File program = new File(caller);
      if (program.getName().startsWith("python")) {
        prefixes.add(program.getParent() + "/..");
      }
    }
    prefixes.add(variables.getOrDefault("VIRTUAL_ENV", ""));
    prefixes.add(variables.getOrDefault("CONDA_PREFIX", ""));
    for (String folder : variables.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      prefixes.add(folder.isEmpty() ? "" : folder + "/..");
    }
    prefixes.add(variables.getOrDefault("HOME", "~") + "/.local");
    // A relative folder would let the working directory supply code.
    return prefixes.stream()
        .filter(prefix -> new File(prefix).isAbsolute())
        .flatMap(AmplScip::librariesIn)
        .filter(AmplScip::hasReader)
        .findFirst();
  }

  /** The first word of each ancestor's command, as only that names a virtual environment. */
  private static List<String> callingPrograms() {
    List<String> programs = new ArrayList<>();
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    try {
      for (; ancestor.isPresent(); ancestor = ancestor.get().parent()) {
        Path process = Path.of("/proc/" + ancestor.get().pid());
        byte[] line = Files.readAllBytes(process.resolve("cmdline"));
        String program = new String(line, Charset.defaultCharset()).split("\0", -1)[0];
        if (program.contains("/")) {
          programs.add(process.resolve("cwd").toRealPath().resolve(program).toString());
        }
      }
      return programs;
    } catch (IOException | InvalidPathException e) {
      return programs;
    }
  }

  private static Stream<Path> librariesIn(String prefix) {
    List<Path> libraries = new ArrayList<>();
    for (String place : PLACES) {
      try {
        Stream<Path> found = Stream.of(Path.of(prefix));
        for (String level : place.split("/", -1)) {
          found = found.flatMap(folder -> entries(folder, level));
        }
        found.forEach(libraries::add);
      } catch (InvalidPathException e) {
        return Stream.empty();
      }
    }
    return libraries.stream();
  }

  private static Stream<Path> entries(Path folder, String pattern) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, pattern)) {
      entries.forEach(found::add);
      return found.stream().sorted();
    } catch (IOException | DirectoryIteratorException e) {
      return Stream.empty();
    }
  }

  /** Reads the file and does not load it, as a process can hold only one SCIP of the user's. */
  private static boolean hasReader(Path library) {
    try (InputStream bytes = Files.newInputStream(library)) {
      String text = "";
      while (!text.contains(READER)) {
        byte[] chunk = bytes.readNBytes(CHUNK_BYTES);
        if (chunk.length == 0) {
          return false;
        }
        String overlap = text.substring(Math.max(0, text.length() - READER.length()));
        text = overlap + new String(chunk, ISO_8859_1);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
