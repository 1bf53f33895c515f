/* Tries SCIP's reader on a file in a copy of this process, where a crash does no harm. The readers
 * recurse once for each level of nesting, and some overrun their buffers. */
#include <alloca.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "bridge.h"

/* The trial has this much less stack than a later reading on the same thread. */
enum { STACK_MARGIN = 256 << 10 };

static int verdict_pipe;

static void on_crash(int signal_number UNUSED) { _exit(write(verdict_pipe, "!", 1) != 1); }

/* The copy has no JVM behind it, so none of the JVM's handlers may run in it. */
static void take_signals(void) {
  static char handler_stack[64 << 10];
  static const int crashes[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP};
  for (int number = 1; number < NSIG; number++) {
    struct sigaction old;
    if (sigaction(number, NULL, &old) == 0 && old.sa_handler != SIG_IGN) signal(number, SIG_DFL);
  }
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK};
  for (size_t k = 0; k < sizeof crashes / sizeof *crashes; k++) {
    sigaction(crashes[k], &action, NULL);
  }
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
}

static _Noreturn void run_trial(const Api* api, SCIP* scip, Text file) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  take_signals();
  int nowhere = open("/dev/null", O_RDWR);
  for (int standard = 0; standard <= STDERR_FILENO; standard++) dup2(nowhere, standard);
  volatile char* margin = alloca(STACK_MARGIN);
  margin[0] = 0;
  api->readProb(scip, file, NULL);
  api->freeProb(scip);
  _exit(margin[0]);
}

NATIVE(jboolean, readerCrashes, INSTANCE, jbyteArray path) {
  ARENA(arena);
  Text file = copy_text(&arena, path);
  int ends[2];
  if (file == NULL || pipe(ends) != 0) return false;
  pid_t copy = fork();
  if (copy == 0) {
    verdict_pipe = ends[1];
    run_trial(API, HOST, file);
  }
  /* The verdict is no exit code, since a host may reap children itself. */
  while (copy > 0 && waitpid(copy, NULL, 0) < 0 && errno == EINTR) continue;
  char verdict;
  bool crashed = fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0 && read(ends[0], &verdict, 1) == 1;
  close(ends[0]);
  close(ends[1]);
  return crashed;
}
