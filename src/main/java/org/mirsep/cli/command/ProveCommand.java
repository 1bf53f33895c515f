package org.mirsep.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.Decision;
import org.mirsep.MirClosure;
import org.mirsep.Model;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.UsageException;
import org.mirsep.cli.process.Version;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.TextOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep prove}. */
@Command(
    name = "prove",
    description =
        "Prove that an inequality holds for a model, or find a feasible point that violates it.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ProveCommand implements Callable<Integer> {
  @ParentCommand private Console console;

  @Mixin private ModelSearch search;

  @Parameters(
      index = "1",
      paramLabel = "INEQUALITY",
      description = "Such as 'x <= 20 y + s', by the model's names.")
  private String inequality;

  @Option(
      names = "--write-proof",
      paramLabel = "FILE",
      description = "If it holds, write its proof, for 'mirsep verify'.")
  private @Nullable Path proofPath;

  @Option(
      names = "--write-point",
      paramLabel = "FILE",
      description = "If it is violated, write the point, with a name and a value on each line.")
  private @Nullable Path pointPath;

  @Override
  public Integer call() throws IOException {
    BooleanSupplier cancelled = console.interruption().watch();
    search.flags.check();
    RunFiles files = new RunFiles();
    files.reads(RunFiles.MODEL, search.file);
    files.writes("proof", proofPath);
    OutputFile pointFile = pointPath == null ? null : files.output("point", pointPath);
    Model model = search.read(console, cancelled, false).orElse(null);
    if (model == null) {
      console.out().println("not decided");
      return ExitCode.CHECK_FAILED;
    }
    Decision decision;
    try {
      decision = MirClosure.of(model, search.settings(0)).prove(inequality, cancelled);
    } catch (IllegalArgumentException e) {
      throw new UsageException(InputException.printable(String.valueOf(e.getMessage())));
    }
    console.out().println(decision);
    boolean holds = decision.answer() == Decision.Answer.HOLDS;
    if (holds && proofPath != null) {
      decision.writeProof(proofPath);
    }
    if (pointFile != null && decision.point().isPresent()) {
      write(pointFile, model, decision.point().get());
    }
    return holds ? ExitCode.FINISHED : ExitCode.CHECK_FAILED;
  }

  private static void write(OutputFile file, Model model, double[] point) throws IOException {
    file.write(
        stream -> {
          TextOutput out = new TextOutput(stream);
          for (int j = 0; j < point.length; j++) {
            out.text(model.variableName(j)).ascii(' ').number(point[j]).ascii('\n');
          }
          out.flush();
        });
  }
}
