package org.mirsep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mirsep.io.ModelReader;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep verify}. */
@Command(
    name = "verify",
    description = "Check in exact arithmetic that each cut follows from its proof and the model.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(index = "0", paramLabel = "MODEL", description = "The model that the cuts are for.")
  private Path modelFile;

  @Parameters(index = "1", paramLabel = "CUTS", description = "A file from 'bound --write-cuts'.")
  private Path cutFile;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws InputException {
    Stop clock = Stop.never();
    NamedModel model = ModelReader.read(modelFile);
    main.err().println(model.summary());
    Verdict verdict = CutFile.verify(cutFile, model);
    if (json) {
      JsonOutput.print(main.out(), members -> write(members, verdict, clock.elapsed()));
    } else {
      main.out().println(verdict.summary());
    }
    return verdict.failure().isEmpty() ? ExitCode.FINISHED : ExitCode.CHECK_FAILED;
  }

  private static void write(JsonGenerator members, Verdict verdict, double seconds)
      throws IOException {
    members.writeBooleanField("valid", verdict.failure().isEmpty());
    members.writeNumberField("cutsProved", verdict.cutsProved());
    if (verdict.failedCut().isPresent()) {
      members.writeNumberField("failedCut", verdict.failedCut().getAsInt());
    } else {
      members.writeNullField("failedCut");
    }
    members.writeStringField("failure", verdict.failure().orElse(null));
    JsonOutput.number(members, "seconds", seconds);
  }
}
