package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's references to itself and to the code. */
class DocsTest {
  private static final Path MAIN = Path.of("src/main/java/org/mirsep");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern DECLARED =
      Pattern.compile("\\b(?:class|interface|record|enum) ([A-Z]\\w*)");

  /** A class, perhaps with its package, a member and arguments. */
  private static final Pattern REFERENCE =
      Pattern.compile("((?:[a-z]+\\.)*)([A-Z][a-z]\\w*)(?:\\.(\\w+))?(?:\\(.*)?");

  /** Words of file formats, and the classes of Java and Python. */
  private static final Pattern FOREIGN =
      Pattern.compile("General|True|False|None|System|Integer|\\w*(Exception|Error|Interrupt)");

  /** The code of the files that declare a class, by its name. */
  private static final Map<String, String> CLASSES = classes();

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")), files(Path.of("docs"), ".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkResolves(Path page) {
    String text = CODE.matcher(prose(page)).replaceAll("code");
    assertEquals(List.of(), all(LINK, text).filter(link -> !resolves(page, link)).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyClassThatIsNamedExists(Path page) {
    assertEquals(List.of(), all(CODE, prose(page)).filter(DocsTest::isStale).toList());
  }

  @Test
  void theArchitectureHasEveryPackage() {
    List<String> named = all(CODE, prose(Path.of("docs/architecture.md"))).toList();
    List<String> missing =
        files(MAIN, "package-info.java")
            .map(file -> MAIN.relativize(file.getParent()).toString().replace('/', '.'))
            .filter(name -> !name.isEmpty() && !named.contains(name))
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void faultsAreNoticed() {
    Path readme = Path.of("README.md");
    assertTrue(resolves(readme, "docs/plugin.md#effort-0-for-solving"));
    assertFalse(resolves(readme, "docs/plugin.md#effort-2"));
    assertFalse(resolves(readme, "docs/missing.md"));
    assertFalse(isStale("mir.SafeMir"));
    assertTrue(isStale("lp.SafeMir"));
    assertTrue(isStale("UnsafeMir"));
    assertTrue(isStale("SafeMir.guessWildly()"));
  }

  private static boolean resolves(Path page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || all(HEADING, prose(target)).map(DocsTest::anchor).anyMatch(parts[1]::equals));
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
  }

  private static boolean isStale(String code) {
    Matcher reference = REFERENCE.matcher(code.replaceFirst("^(org\\.)?mirsep\\.", ""));
    if (!reference.matches() || FOREIGN.matcher(reference.group(2)).matches()) {
      return false;
    }
    String folder = reference.group(1).replace('.', '/');
    if (!folder.isEmpty()) {
      boolean ours = Files.isDirectory(MAIN.resolve(folder.split("/")[0]));
      if (!ours) {
        return false;
      }
      if (!Files.exists(MAIN.resolve(folder + reference.group(2) + ".java"))) {
        return true;
      }
    }
    String source = CLASSES.get(reference.group(2));
    String member = reference.group(3);
    return source == null || (member != null && !member.equals("java") && !source.contains(member));
  }

  private static Map<String, String> classes() {
    Map<String, String> classes = new HashMap<>();
    for (String root : Set.of("src", "python/src", "examples")) {
      for (Path file : files(Path.of(root), ".java", ".py").toList()) {
        String source = file.endsWith("DocsTest.java") ? "class DocsTest" : read(file);
        all(DECLARED, source).forEach(name -> classes.merge(name, source, String::concat));
      }
    }
    return classes;
  }

  private static Stream<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  private static String prose(Path page) {
    return FENCED.matcher(read(page)).replaceAll("");
  }

  private static Stream<Path> files(Path folder, String... endings) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList()
          .stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
