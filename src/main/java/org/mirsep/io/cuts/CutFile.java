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
import org.mirsep.proof.ExactModel;

/** The JSON file of a model's cuts and their proofs, which docs/proofs.md describes. */
public final class CutFile {
  /** All cuts are of rank 1. */
  private static final int FLAT_FORMAT = 1;

  /** Proofs may name earlier cuts. */
  private static final int CHAINED_FORMAT = 2;

  /** Proofs may have a denominator. */
  static final int FORMAT = 3;

  private CutFile() {}

  /**
   * Each cut comes after those that its proof names.
   *
   * @param origins one for each cut, or none
   * @param claims a check of the file fails unless they are proved
   * @param candidates they count if they are proved, and are otherwise ignored
   */
  public static void write(
      OutputFile file,
      NamedModel model,
      List<SplitCut> cuts,
      List<Origin> origins,
      Evidence claims,
      Evidence candidates)
      throws InputException {
    file.write(stream -> new CutWriter(model, stream).write(cuts, origins, claims, candidates));
  }

  /**
   * Checks a file against a model. It holds the inequalities in memory, and one proof at a time.
   *
   * @param exact a reading of the model
   * @throws InputException if the file is not a cut file of a known format
   */
  public static Verdict verify(Path path, NamedModel model, ExactModel exact)
      throws InputException {
    return verify(path, model, exact, SizeLimits.DEFAULT);
  }

  static Verdict verify(Path path, NamedModel model, ExactModel exact, SizeLimits limits)
      throws InputException {
    try (InputFile file = new InputFile(path, limits, () -> false)) {
      try (JsonReader json = new JsonReader(file)) {
        return new Pass(json, model, new Audit(model, exact), limits).run();
      } catch (OutOfMemoryError e) {
        throw file.outOfMemory();
      }
    }
  }

  /** One pass over a file, whose members may come in any order. */
  private static final class Pass {
    private final JsonReader json;
    private final NamedModel model;
    private final Audit audit;
    private final SizeLimits limits;
    private final CutParser parser;
    private int format;
    private Evidence claims = Evidence.NONE;
    private Evidence candidates = Evidence.NONE;

    Pass(JsonReader json, NamedModel model, Audit audit, SizeLimits limits) {
      this.json = json;
      this.model = model;
      this.audit = audit;
      this.limits = limits;
      parser = new CutParser(json, model);
    }

    Verdict run() throws InputException {
      Set<String> seen = new HashSet<>();
      json.openDocument();
      while (json.hasNext('}')) {
        String key = json.key();
        if (!seen.add(key)) {
          throw json.error("the file has " + InputException.quote(key) + " twice");
        }
        switch (key) {
          case "format" -> readFormat();
          case "model" -> checkModel();
          case "cuts" -> checkCuts();
          case "candidates" -> readCandidates();
          default -> claims = readInto(claims, key);
        }
      }
      json.closeDocument();
      if (!seen.contains("format") || !seen.contains("cuts")) {
        throw json.error("not a cut file: it needs \"format\" and \"cuts\"");
      }
      Verdict verdict = audit.verdict(claims, candidates);
      if (format == FLAT_FORMAT && verdict.rank() > 1) {
        throw json.error("a proof names a cut, which needs format " + CHAINED_FORMAT);
      }
      return verdict;
    }

    private void readCandidates() throws InputException {
      json.open('{');
      while (json.hasNext('}')) {
        candidates = readInto(candidates, json.key());
      }
    }

    /** Skips a member that is no evidence. */
    private Evidence readInto(Evidence known, String key) throws InputException {
      if (key.equals("solution")) {
        return new Evidence(known.duals(), parser.solution().or(() -> Optional.of(new double[0])));
      }
      if (!key.equals("duals") && !key.equals("ray")) {
        json.skipValue();
        return known;
      }
      if (known.duals().isPresent()) {
        throw json.error("the file has both \"duals\" and \"ray\"");
      }
      return new Evidence(Optional.of(parser.duals(key.equals("ray"))), known.solution());
    }

    private void readFormat() throws InputException {
      double stated = json.number();
      if (stated != FLAT_FORMAT && stated != CHAINED_FORMAT && stated != FORMAT) {
        throw json.error("unknown format; this version of mirsep reads formats 1 to 3");
      }
      format = (int) stated;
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
        audit.anotherModel(
            "%s with fingerprint %s, not %s with '%s'"
                .formatted(
                    InputException.quote(name),
                    InputException.quote(stated),
                    InputException.quote(model.name()),
                    actual));
      }
    }

    private void checkCuts() throws InputException {
      json.open('[');
      for (int count = 0; json.hasNext(']'); count++) {
        if (count == limits.items()) {
          throw json.error("the file has more than the limit of " + limits.items() + " cuts");
        }
        CutParser.Parsed next = parser.cut();
        next.defect().ifPresentOrElse(audit::reject, () -> audit.check(next.cut(), next.rank()));
      }
    }
  }
}
