package org.mirsep.embed;

import org.mirsep.Model;
import org.mirsep.SearchMemory;

/** The tasks on a memory that Python holds. */
final class Memories {
  private Memories() {}

  static Job.Task make(Message request) {
    boolean stored = request.optional("path", String.class).isPresent();
    return job -> {
      job.keep(stored ? SearchMemory.read(request.path()) : SearchMemory.create());
      return new Message();
    };
  }

  static Job.Task write(Message request) {
    SearchMemory memory = memory(request);
    return job -> {
      memory.write(request.path());
      return new Message();
    };
  }

  static Job.Task size(Message request) {
    SearchMemory memory = memory(request);
    return job -> new Message().with("size", memory.size());
  }

  static Job.Task match(Message request) {
    SearchMemory memory = memory(request);
    Model model = Jobs.product(request, "model", Model.class);
    return job -> new Message().with("match", memory.describeMatch(model));
  }

  static SearchMemory memory(Message request) {
    return Jobs.product(request, "memory", SearchMemory.class);
  }
}
