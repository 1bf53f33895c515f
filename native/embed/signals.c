/* Shares the signals between the host and a JVM that we start.
 *
 * Java code faults as a matter of course, so the JVM's handlers of faults must be in place whenever
 * it runs. A fault that is not Java's goes on to the host's handler, through `forward`. All other
 * signals stay the host's. */
#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>

#include "embed.h"

static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};

/* Even with -Xrs the JVM takes these, though only its profilers need one. */
static const int BORROWED[] = {SIGPIPE, SIGXFSZ, SIGUSR2};

static struct sigaction of_host[NSIG], of_java[NSIG];
static atomic_bool reclaiming;

/* Set for a handler that came after the JVM's: it may pass the fault back, and so gets it once. */
static volatile sig_atomic_t once[NSIG];

static void forward(int number, siginfo_t* info, void* context) {
  struct sigaction action = of_host[number];
  if (once[number]) of_host[number].sa_handler = SIG_DFL;
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
    signal(number, SIG_DFL);
    raise(number);
  } else if (action.sa_flags & SA_SIGINFO) {
    action.sa_sigaction(number, info, context);
  } else {
    action.sa_handler(number);
  }
}

void signals_before_start(void) {
  struct sigaction forwarding = {.sa_sigaction = forward, .sa_flags = SA_SIGINFO | SA_NODEFER};
  sigemptyset(&forwarding.sa_mask);
  for (size_t k = 0; k < COUNT(FAULTS); k++) sigaction(FAULTS[k], &forwarding, &of_host[FAULTS[k]]);
  for (size_t k = 0; k < COUNT(BORROWED); k++) sigaction(BORROWED[k], NULL, &of_host[BORROWED[k]]);
}

void signals_after_start(bool started) {
  for (size_t k = 0; k < COUNT(FAULTS); k++) {
    sigaction(FAULTS[k], started ? NULL : &of_host[FAULTS[k]], &of_java[FAULTS[k]]);
  }
  for (size_t k = 0; k < COUNT(BORROWED); k++) sigaction(BORROWED[k], &of_host[BORROWED[k]], NULL);
  reclaiming = started;
}

void signals_reclaim(void) {
  for (size_t k = 0; reclaiming && k < COUNT(FAULTS); k++) {
    int number = FAULTS[k];
    struct sigaction found;
    sigaction(number, &of_java[number], &found);
    if (found.sa_sigaction != of_java[number].sa_sigaction) {
      once[number] = true;
      of_host[number] = found;
    }
  }
}
