package org.mirsep.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureResult;
import org.mirsep.Explanation;
import org.mirsep.MirClosure;
import org.mirsep.Model;
import org.mirsep.bench.report.ExplanationPage;
import org.mirsep.cli.option.RunFiles;
import org.mirsep.cli.process.Console;
import org.mirsep.cli.process.ExitCode;
import org.mirsep.cli.process.Version;
import org.mirsep.io.text.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code mirsep explain}. */
@Command(
    name = "explain",
    description =
        "Run 'bound', and say which inequalities the model lacks and what is loose in it.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ExplainCommand implements Callable<Integer> {
  @ParentCommand private Console console;

  @Mixin private ModelSearch search;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the same as one page, with more members and the curve of the bound.")
  private @Nullable Path pagePath;

  @Override
  public Integer call() throws IOException {
    BooleanSupplier cancelled = console.interruption().watch();
    search.flags.check();
    RunFiles files = new RunFiles();
    files.reads(RunFiles.MODEL, search.file);
    OutputFile page = pagePath == null ? null : files.output("page", pagePath);
    Model model = search.read(console, cancelled, false).orElse(null);
    if (model == null) {
      return ExitCode.FINISHED;
    }
    ProgressTable progress = new ProgressTable(console.err(), null);
    ClosureResult result =
        MirClosure.of(model, search.settings(0)).optimize(progress::accept, cancelled);
    progress.flush();
    console.err().println();
    Explanation explanation = result.explain();
    console.out().println(explanation);
    if (page != null) {
      page.write(stream -> stream.write(ExplanationPage.of(model, explanation).getBytes(UTF_8)));
    }
    return ExitCode.FINISHED;
  }
}
