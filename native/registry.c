/* Our data for each live plugin. A callback cannot ask SCIP for it, since it does not know which
 * of the loaded libraries is calling. */
#include <pthread.h>

#include "bridge.h"

typedef struct Entry {
  const void* plugin;
  void* data;
  struct Entry* next;
} Entry;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Entry* entries;

bool registry_add(const void* plugin, void* data) {
  Entry* entry = malloc(sizeof *entry);
  if (entry == NULL) return false;
  pthread_mutex_lock(&lock);
  *entry = (Entry){plugin, data, entries};
  entries = entry;
  pthread_mutex_unlock(&lock);
  return true;
}

static Entry** link_to(const void* plugin) {
  Entry** link = &entries;
  while (*link != NULL && (*link)->plugin != plugin) link = &(*link)->next;
  return link;
}

void* registry_find(const void* plugin) {
  pthread_mutex_lock(&lock);
  Entry* entry = *link_to(plugin);
  void* data = entry == NULL ? NULL : entry->data;
  pthread_mutex_unlock(&lock);
  return data;
}

void registry_remove(const void* plugin) {
  pthread_mutex_lock(&lock);
  Entry** link = link_to(plugin);
  Entry* entry = *link;
  if (entry != NULL) *link = entry->next;
  pthread_mutex_unlock(&lock);
  free(entry);
}
