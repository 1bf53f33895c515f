package org.mirsep.bench.plan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.text.InputException;

/** Finds the models of a folder, or those that a {@code .test} list names. */
public final class Instances {
  /** Stands for a list of the paper's 62 instances. */
  static final String PAPER = "paper";

  private static final String FORMAT = "(?i)\\.(mps|lp|cip|opb|wbo|osil|pip|fzn|zpl|cnf)$";
  private static final String COMPRESSION = "(?i)\\.(gz|bz2)$";
  private static final Pattern MODEL_TEXT =
      Pattern.compile("(?im)^(ROWS|\\s*(subject to|such that|s\\.?t\\.?))\\s*$");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final int DIGITS = 20;
  private static final int SNIFFED_BYTES = 1 << 16;

  private Instances() {}

  /** Without a list, every model directly in the folder, by name; else in the list's order. */
  public static List<Instance> select(Path folder, @Nullable Path list) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "not a folder");
    }
    List<Path> files = modelsIn(folder);
    if (list != null) {
      boolean builtIn = list.toString().equals(PAPER) && !Files.isRegularFile(list);
      files = listed(builtIn ? Miplib3.paperInstances() : ListFile.read(list), list, folder, files);
    }
    if (files.isEmpty()) {
      throw list == null
          ? new InputException(folder, "holds no model files (.mps or .lp, possibly .gz or .bz2)")
          : new InputException(list, "lists no instances");
    }
    return named(files);
  }

  /** The given files, and the models of the given folders; each file once, however it is named. */
  public static List<Instance> of(List<Path> paths) throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        for (Instance instance : select(path, null)) {
          files.putIfAbsent(instance.file().toRealPath(), instance.file());
        }
      } else if (Files.isRegularFile(path)) {
        files.putIfAbsent(path.toRealPath(), path);
      } else {
        throw new InputException(path, Files.exists(path) ? "not a regular file" : "no such file");
      }
    }
    return named(List.copyOf(files.values()));
  }

  /** By name, with numbers by their value: day2 comes before day10. */
  public static List<Instance> inCountingOrder(List<Instance> instances) {
    return instances.stream().sorted(Comparator.comparing(each -> padded(each.name()))).toList();
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(
            number -> "0".repeat(Math.max(0, DIGITS - number.group().length())) + number.group());
  }

  static String stem(String fileName) {
    return fileName.replaceFirst(COMPRESSION, "").replaceFirst(FORMAT, "");
  }

  private static List<Path> modelsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Instances::isModel).sorted(Comparator.comparing(Path::toString)).toList();
    }
  }

  /** By its extension; or with none, as MIPLIB 3 ships, by its compression or its first lines. */
  private static boolean isModel(Path file) {
    String name = fileName(file);
    String plain = name.replaceFirst(COMPRESSION, "");
    if (name.startsWith(".") || !Files.isRegularFile(file)) {
      return false;
    }
    if (plain.contains(".")) {
      return !stem(name).equals(plain);
    }
    return !plain.equals(name) || opensLikeAModel(file);
  }

  private static boolean opensLikeAModel(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
      return MODEL_TEXT.matcher(head).find();
    } catch (IOException e) {
      return false;
    }
  }

  private static List<Path> listed(List<String> entries, Path list, Path folder, List<Path> models)
      throws IOException {
    Set<Path> found = new LinkedHashSet<>();
    List<String> missing = new ArrayList<>();
    for (String entry : entries) {
      Path file = resolve(entry, list, folder, models);
      if (file == null) {
        file = resolve(entry.split("\\s+", 2)[0], list, folder, models);
      }
      if (file == null) {
        missing.add(entry);
      } else {
        found.add(file.toAbsolutePath().normalize());
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(list, "not found in " + folder + ": " + String.join(", ", missing));
    }
    return List.copyOf(found);
  }

  /** A path from the folder; else a model of the folder by name; else a path from the list. */
  private static @Nullable Path resolve(String entry, Path list, Path folder, List<Path> models) {
    String name = entry.substring(entry.lastIndexOf('/') + 1);
    return Stream.of(
            Stream.of(folder.resolve(entry), folder.resolve(name)),
            models.stream().filter(file -> stem(fileName(file)).equals(stem(name))),
            models.stream().filter(file -> stem(fileName(file)).equalsIgnoreCase(stem(name))),
            Stream.of(list.resolveSibling(entry)))
        .flatMap(candidates -> candidates)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** Each gets the shortest of stem, file name and path that no other has. */
  private static List<Instance> named(List<Path> files) {
    Map<String, Long> stems =
        files.stream()
            .collect(Collectors.groupingBy(f -> stem(fileName(f)), Collectors.counting()));
    Map<String, Long> names =
        files.stream().collect(Collectors.groupingBy(Instances::fileName, Collectors.counting()));
    List<Instance> instances = new ArrayList<>();
    for (Path file : files) {
      String stem = stem(fileName(file));
      String longer =
          names.getOrDefault(fileName(file), 1L) == 1 ? fileName(file) : file.toString();
      String name = stems.getOrDefault(stem, 1L) == 1 ? stem : longer;
      instances.add(new Instance(name, stem, file.toAbsolutePath()));
    }
    return instances;
  }

  private static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }
}
