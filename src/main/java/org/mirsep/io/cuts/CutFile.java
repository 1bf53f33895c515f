package org.mirsep.io.cuts;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mirsep.io.model.ModelFingerprint;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.SplitCut;
import org.mirsep.proof.ProofChecker;

/** The JSON file of a model's cuts and their proofs, which docs/proofs.md describes. */
public final class CutFile {
  static final int FORMAT = 1;

  private CutFile() {}

  public static void write(OutputFile file, NamedModel model, List<SplitCut> cuts)
      throws InputException {
    file.write(stream -> new CutWriter(model, stream).write(cuts));
  }

  /**
   * Checks a file's cuts against a model, holding one cut in memory at a time.
   *
   * @throws InputException if the file is not a cut file of a known format
   */
  public static Verdict verify(Path path, NamedModel model) throws InputException {
    return verify(path, model, SizeLimits.DEFAULT);
  }

  static Verdict verify(Path path, NamedModel model, SizeLimits limits) throws InputException {
    try (InputFile file = new InputFile(path, limits, () -> false)) {
      try (JsonReader json = new JsonReader(file)) {
        return new Pass(json, model, limits).run();
      } catch (OutOfMemoryError e) {
        throw file.outOfMemory();
      }
    }
  }

  /** One pass over a file, whose members may come in any order. */
  private static final class Pass {
    private final JsonReader json;
    private final NamedModel model;
    private final SizeLimits limits;
    private Optional<Verdict> mismatch = Optional.empty();

    Pass(JsonReader json, NamedModel model, SizeLimits limits) {
      this.json = json;
      this.model = model;
      this.limits = limits;
    }

    Verdict run() throws InputException {
      Set<String> seen = new HashSet<>();
      Verdict verdict = Verdict.allProved(0);
      json.openDocument();
      while (json.hasNext('}')) {
        String key = json.key();
        if (!seen.add(key)) {
          throw json.error("the file has " + InputException.quote(key) + " twice");
        }
        switch (key) {
          case "format" -> checkFormat();
          case "model" -> checkModel();
          case "cuts" -> verdict = checkCuts();
          default -> json.skipValue();
        }
      }
      json.closeDocument();
      if (!seen.contains("format") || !seen.contains("cuts")) {
        throw json.error("not a cut file: it needs \"format\" and \"cuts\"");
      }
      return mismatch.orElse(verdict);
    }

    private void checkFormat() throws InputException {
      if (json.number() != FORMAT) {
        throw json.error("unknown format; this version of mirsep reads format " + FORMAT);
      }
    }

    private void checkModel() throws InputException {
      String name = "";
      String actual = ModelFingerprint.of(model);
      String stated = actual;
      json.open('{');
      while (json.hasNext('}')) {
        switch (json.key()) {
          case "name" -> name = json.string();
          case "fingerprint" -> stated = json.string();
          default -> json.skipValue();
        }
      }
      if (!stated.equals(actual)) {
        String detail =
            "%s with fingerprint %s, not %s with '%s'"
                .formatted(
                    InputException.quote(name),
                    InputException.quote(stated),
                    InputException.quote(model.name()),
                    actual);
        mismatch = Optional.of(Verdict.anotherModel(detail));
      }
    }

    private Verdict checkCuts() throws InputException {
      CutParser parser = new CutParser(json, model);
      ProofChecker checker = new ProofChecker(model.mip(), model.variableNames(), model.rowNames());
      Optional<Verdict> failed = mismatch;
      int count = 0;
      json.open('[');
      for (; json.hasNext(']'); count++) {
        if (count == limits.items()) {
          throw json.error("the file has more than the limit of " + limits.items() + " cuts");
        }
        SplitCut cut = parser.next();
        if (failed.isEmpty()) {
          Optional<String> fault =
              parser.defect().isPresent() ? parser.defect() : checker.fault(cut);
          if (fault.isPresent()) {
            failed = Optional.of(Verdict.nextFails(count, fault.get()));
          }
        }
      }
      return failed.orElse(Verdict.allProved(count));
    }
  }
}
