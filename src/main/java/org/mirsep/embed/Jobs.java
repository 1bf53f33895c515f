package org.mirsep.embed;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The jobs that Python holds, by numbers that it chooses. Python never sees a Java reference. */
final class Jobs {
  private static final Map<Long, Job> LIVE = new ConcurrentHashMap<>();

  private Jobs() {}

  /**
   * Starts, awaits or releases a job, or serves a separator at once. Any failure is a reply too.
   */
  static byte[] answer(byte[] request) {
    try {
      return answer(Message.decode(request)).encode();
    } catch (InterruptedException | RuntimeException | Error e) {
      return Job.failure(e).encode();
    }
  }

  private static Message answer(Message request) throws InterruptedException {
    String operation = request.get("operation", String.class);
    Long number = request.get("job", Long.class);
    switch (operation) {
      case "await" -> {
        return find(number).await(request);
      }
      case "include" -> Separators.include(number, request);
      case "statistics" -> {
        return Separators.statistics(number);
      }
      case "release" -> {
        Separators.release(number);
        Job job = LIVE.remove(number);
        if (job != null) {
          job.release();
        }
      }
      default -> {
        Job job = new Job(task(operation, request));
        LIVE.put(number, job);
        job.start();
      }
    }
    return new Message();
  }

  /** On Python's thread, which holds the GIL: all that a task needs is taken here. */
  private static Job.Task task(String operation, Message request) {
    return switch (operation) {
      case "read" -> Models.read(request);
      case "build" -> Models.fromArrays(request);
      case "arrays" -> Models.toArrays(request);
      case "bound" -> Searches.bound(request);
      case "separator" -> Searches.separator(request);
      case "separate" -> Searches.separate(request);
      case "with solution" -> Searches.withSolution(request);
      case "with found solution" -> Searches.withFoundSolution(request);
      case "select" -> Searches.select(request);
      case "prove" -> Research.prove(request);
      case "write proof" -> Research.writeProof(request);
      case "explain" -> Research.explain(request);
      case "read solution" -> Models.readSolution(request);
      case "memory" -> Memories.make(request);
      case "write memory" -> Memories.write(request);
      case "size of memory" -> Memories.size(request);
      case "match memory" -> Memories.match(request);
      case "verify" -> Proofs.verify(request);
      case "verify file" -> Proofs.verifyFile(request);
      case "write cuts" -> Proofs.writeCuts(request);
      case "write model" -> Proofs.writeModel(request);
      case "write certificate" -> Proofs.writeCertificate(request);
      default -> throw new IllegalStateException("there is no operation " + operation);
    };
  }

  /** What the job that a field of the request names has made. */
  static <T> T product(Message request, String field, Class<T> type) {
    return find(request.get(field, Long.class)).product(type);
  }

  private static Job find(Long number) {
    Job job = LIVE.get(number);
    if (job == null) {
      throw new IllegalArgumentException("this object is closed");
    }
    return job;
  }
}
