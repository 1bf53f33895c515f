/* Switches one thread to the C locale and back. */
#include "native_method.h"

/* Null if it could not be made, for which uselocale changes nothing. */
static locale_t plain;

__attribute__((constructor)) static void make_plain(void) {
  plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

locale_t locale_enter(void) { return uselocale(plain); }

void locale_leave(const locale_t* previous) { uselocale(*previous); }
