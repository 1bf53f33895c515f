package org.mirsep.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.result.MemoryUpdates;
import org.mirsep.closure.schedule.RoundBudget;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.model.Examples;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

/** What a memory has for a model, after searches on others. */
class MemoryTest {
  private static final NamedModel FIRST = Plans.of(1, "a", "b", "c");
  private static final ClosureOutcome SEARCH = Plans.search(FIRST, SearchPlan.DEFAULT);

  private final Memory memory = new Memory();

  MemoryTest() {
    memory.learn(Plans.update(FIRST, SEARCH));
  }

  /** The bound from the remembered cuts, with no other source. */
  private double bound(NamedModel model) {
    SearchPlan alone =
        SearchPlan.DEFAULT
            .withSources(Set.of(SourceKind.MEMORY))
            .withRecalled(memory.recall(Plans.labelled(model)).recipes());
    return Plans.search(model, alone).bound();
  }

  /** Their gain as a share of a whole search's. */
  private double shareOfGain(NamedModel model) {
    ClosureOutcome whole = Plans.search(model, SearchPlan.DEFAULT);
    return (bound(model) - whole.lpBound()) / (whole.bound() - whole.lpBound());
  }

  @Test
  void theSameModelGetsItsBoundBack() {
    assertEquals(SEARCH.bound(), bound(FIRST), 1e-3);
  }

  @Test
  void newDemandsAndCoefficientsKeepMostOfIt() {
    assertEquals(1, shareOfGain(Plans.of(2, "a", "b", "c")), 0.1);
  }

  @Test
  void roundsAreLongerAsFarAsRememberedCutsAreTight() {
    SplitCut cut = SEARCH.cuts().get(0).cut();
    FoundCut own = new FoundCut(cut, SourceVariant.of(SourceKind.ROWS));
    RoundBudget budget = new RoundBudget(FIRST.mip(), 0);
    budget.record(1_000_000, 0);
    long usual = budget.enough(1, 10_000_000);
    long mature = budget.enough(1, 60_000_000);
    budget.noteTight(List.of(own));
    assertEquals(usual, budget.enough(1, 10_000_000));
    budget.noteTight(List.of(own, new FoundCut(cut, SourceVariant.of(SourceKind.MEMORY))));
    assertEquals(mature, budget.enough(1, 10_000_000), 1);
  }

  @Test
  void variablesAndRowsMayBeReorderedDroppedAndAdded() {
    assertEquals(SEARCH.bound(), bound(Plans.of(1, "c", "a", "b")), 1e-3);
    assertEquals(1, shareOfGain(Plans.of(1, "c", "b")), 0.02);
    assertEquals(0.75, shareOfGain(Plans.of(1, "new", "a", "b", "c")), 0.1);
  }

  @Test
  void aRowWithAnotherNameIsKnownByItsVariables() {
    NamedModel moved = Plans.of(1, "c", "a", "b");
    List<String> numbers = Numbered.model(moved.mip()).rowNames();
    assertEquals(
        SEARCH.bound(),
        bound(NamedModel.of("plan", moved.mip(), moved.variableNames(), numbers)),
        1e-3);
  }

  @Test
  void withoutNamesThePositionCounts() {
    Memory nameless = new Memory();
    LabelledModel first = nameless(FIRST.mip());
    nameless.learn(new MemoryUpdate(first, MemoryUpdates.of(first, SEARCH)));
    MemoryMatch known = nameless.recall(nameless(Plans.of(2, "a", "b", "c").mip()));
    assertEquals(1, known.share());
    assertEquals(memory.size(), known.recipes().size());
  }

  private static LabelledModel nameless(Mip mip) {
    return LabelledModel.of(
        mip, Collections.nCopies(mip.variableCount(), ""), Collections.nCopies(mip.rowCount(), ""));
  }

  @Test
  void anUnrelatedModelGetsNothingAndALineThatSaysSo() {
    MemoryMatch known = memory.recall(Plans.labelled(Plans.of(1, "x", "y")));
    assertEquals(List.of(), known.recipes());
    assertEquals(
        "the memory matches only 0% of the variables and rows; 0 of its "
            + memory.size()
            + " cuts apply",
        known.summary());
  }

  @Test
  void commonNamesDoNotMakeModelsRelated() {
    Memory numbered = Plans.memoryOf(Numbered.model(FIRST.mip()));
    NamedModel other = Numbered.model(Examples.knapsacks(4, 80, 1));
    assertEquals(List.of(), numbered.recall(Plans.labelled(other)).recipes());
  }

  private List<Integer> knownKinds(int last) {
    return IntStream.rangeClosed(1, last)
        .filter(kind -> memory.recall(Plans.labelled(renamed(kind))).share() == 1)
        .boxed()
        .toList();
  }

  @Test
  void kindsThatNeverRecurReplaceOnlyEachOther() {
    int each = memory.size();
    IntStream.rangeClosed(1, 40).forEach(kind -> memory.learn(lessonOfKind(kind)));
    assertEquals(1, memory.recall(Plans.labelled(FIRST)).share());
    assertEquals(List.of(1, 2, 3, 4, 5, 6, 7, 33, 34, 35, 36, 37, 38, 39, 40), knownKinds(40));
    assertEquals(Kinds.MOST_SERIES * each, memory.size());
  }

  @Test
  void aKindThatRecursSettlesInAFullMemory() {
    IntStream.rangeClosed(1, 20).forEach(kind -> memory.learn(lessonOfKind(kind)));
    memory.learn(lessonOfKind(20));
    IntStream.rangeClosed(21, 40).forEach(kind -> memory.learn(lessonOfKind(kind)));
    assertEquals(List.of(1, 2, 3, 4, 5, 6, 20, 33, 34, 35, 36, 37, 38, 39, 40), knownKinds(40));
  }

  /** The first model, as one of another kind. */
  static NamedModel renamed(int kind) {
    List<String> names = FIRST.variableNames().stream().map(name -> name + "_" + kind).toList();
    return NamedModel.of("plan", FIRST.mip(), names, FIRST.rowNames());
  }

  /** The update of a search on that model. */
  static MemoryUpdate lessonOfKind(int kind) {
    return Plans.update(renamed(kind), SEARCH);
  }

  @Test
  void threadsLoseNoLesson() throws InterruptedException {
    int each = memory.size();
    List<Thread> threads =
        IntStream.range(0, 8).mapToObj(kind -> new Thread(() -> learnAndRecall(kind))).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals(9 * each, memory.size());
  }

  private void learnAndRecall(int kind) {
    for (int run = 0; run < 5; run++) {
      memory.recall(Plans.labelled(renamed(kind)));
      memory.learn(lessonOfKind(kind));
    }
  }

  @Test
  void aDraftCountsAsItStandsAndOnlyOnce() {
    int each = memory.size();
    LabelledModel model = Plans.labelled(renamed(1));
    AtomicReference<MemoryUpdate> update = new AtomicReference<>(lessonOfKind(2));
    Memory.Draft draft = memory.draft(model, update::get);
    assertEquals(List.of(2), knownKinds(3));
    update.set(lessonOfKind(1));
    draft.commit();
    update.set(lessonOfKind(3));
    draft.commit();
    assertEquals(List.of(1), knownKinds(3));
    assertEquals(2 * each, memory.size());
  }
}
