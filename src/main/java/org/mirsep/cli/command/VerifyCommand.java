package org.mirsep.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mirsep.Model;
import org.mirsep.Verification;
import org.mirsep.Verification.Reading;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.Version;
import org.mirsep.model.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep verify}. */
@Command(
    name = "verify",
    description = "Check cuts, the bound that they give, and a solution, in exact arithmetic.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
public final class VerifyCommand implements Callable<Integer> {
  @ParentCommand private Console console;

  @Parameters(index = "0", paramLabel = "MODEL", description = "The model that the cuts are for.")
  private Path modelFile;

  @Parameters(index = "1", paramLabel = "CUTS", description = "A file from 'bound --write-cuts'.")
  private Path cutFile;

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Prove the gap to this solution, from any solver, and not to one in CUTS.")
  private @Nullable Path solutionFile;

  @Option(
      names = "--decimal",
      description = "Read the model's numbers as the decimals written, not as the nearest doubles.")
  private boolean decimal;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Stop clock = Stop.never();
    Model model = decimal ? Model.readExactly(modelFile) : Model.read(modelFile);
    console.err().println(model);
    double[] solution = solutionFile == null ? null : model.readSolution(solutionFile);
    Verification cuts = Verification.of(model, cutFile, decimal ? Reading.DECIMAL : Reading.DOUBLE);
    Verification verdict = solution == null ? cuts : cuts.withSolution(solution);
    if (json) {
      JsonOutput.print(console.out(), members -> write(members, verdict, clock.elapsed()));
    } else {
      console.out().println(verdict);
      verdict.provedBound().ifPresent(bound -> console.out().println(BoundReport.proved(bound)));
      verdict.boundFailure().ifPresent(why -> console.out().println("no bound is proved: " + why));
      BoundReport.provedSolution(verdict).forEach(console.out()::println);
      String hint = decimal ? "" : " (as doubles; --decimal reads the model as written)";
      verdict
          .solutionFailure()
          .ifPresent(why -> console.out().println("no solution is proved: " + why + hint));
    }
    return verdict.valid() ? ExitCode.FINISHED : ExitCode.CHECK_FAILED;
  }

  private void write(JsonGenerator members, Verification verdict, double seconds)
      throws IOException {
    members.writeBooleanField("valid", verdict.valid());
    members.writeNumberField("cutsProved", verdict.cutsProved());
    if (verdict.failedCut().isPresent()) {
      members.writeNumberField("failedCut", verdict.failedCut().getAsInt());
    } else {
      members.writeNullField("failedCut");
    }
    members.writeStringField("failure", verdict.failure().orElse(null));
    members.writeNumberField("rank", verdict.rank());
    members.writeStringField("reading", decimal ? "decimal" : "double");
    double bound = verdict.provedBound().orElse(Double.NaN);
    JsonOutput.number(members, "provedBound", bound);
    members.writeBooleanField("provedInfeasible", Double.isInfinite(bound));
    members.writeStringField("boundFailure", verdict.boundFailure().orElse(null));
    JsonOutput.number(members, "provedObjective", verdict.provedObjective().orElse(Double.NaN));
    JsonOutput.number(members, "provedGap", verdict.provedGap().orElse(Double.NaN));
    members.writeStringField("solutionFailure", verdict.solutionFailure().orElse(null));
    JsonOutput.number(members, "seconds", seconds);
  }
}
