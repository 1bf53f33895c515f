/* Finds SCIP's functions in a library at run time, and collects its error messages. */
#include <dlfcn.h>
#include <unistd.h>

#include "bridge.h"

enum { OLDEST_MAJOR = 9, MESSAGE_BYTES = 2048 };

static _Thread_local bool capturing;
static _Thread_local char captured[MESSAGE_BYTES];

static void print_error(void* data UNUSED, FILE* file, Text message) {
  if (message == NULL) return;
  if (capturing) {
    strncat(captured, message, sizeof captured - strlen(captured) - 1);
  } else {
    fputs(message, file == NULL ? stderr : file);
  }
}

NATIVE(jbyteArray, captureErrors, jboolean on) {
  capturing = on;
  bool any = !on && captured[0] != 0;
  jbyteArray text = any ? new_text(env, captured) : NULL;
  captured[0] = 0;
  return text;
}

NATIVE(void, routeErrors, jlong api_address) { API->messageSetErrorPrinting(print_error, NULL); }

static jlong refuse(JNIEnv* env, Text format, Text detail) {
  snprintf(captured, sizeof captured, format, detail);
  for (char* c = captured; *c != '\0'; c++) {
    if (*c & 0x80) *c = '?';
  }
  jclass error = (*env)->FindClass(env, "java/lang/UnsatisfiedLinkError");
  if (error != NULL) (*env)->ThrowNew(env, error, captured);
  return 0;
}

static bool find(void* library, Text name, void* function) {
  void* symbol = dlsym(library, name);
  memcpy(function, &symbol, sizeof symbol);
  return symbol != NULL;
}

/* The dynamic loader makes all libraries use the first one's copy of SoPlex's parameter table. */
static bool shares_tables_with_another_version(void* library, int major) {
  void* table = dlsym(library, "_ZN6soplex10SoPlexBaseIdE8Settings8intParamE");
  Dl_info owner;
  if (table == NULL || dladdr(table, &owner) == 0) return false;
  void* other = dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
  int (*version)(void);
  return other != NULL && find(other, "SCIPmajorVersion", &version) && version() != major;
}

/* Any version from the oldest on will do, provided that it has every function. */
static jlong bind(JNIEnv* env, void* library) {
  static const Text parts[] = {"SCIPmajorVersion", "SCIPminorVersion", "SCIPtechVersion"};
  Api api = {0};
  for (int k = 0; k < 3; k++) {
    int (*part)(void);
    if (!find(library, parts[k], &part)) return refuse(env, "it is not SCIP: no %s", parts[k]);
    api.version[k] = part();
  }
  if (api.version[0] < OLDEST_MAJOR) {
    char version[64];
    snprintf(version, sizeof version, "%d.%d.%d", api.version[0], api.version[1], api.version[2]);
    return refuse(env, "it is SCIP %s, and mirsep needs SCIP 9 or later", version);
  }
  if (shares_tables_with_another_version(library, api.version[0])) {
    return refuse(env, "%s", "another version of SCIP is already loaded, and the two would clash");
  }
#define BIND_FUNCTION(result, name, ...) \
  if (!find(library, "SCIP" #name, &api.name)) return refuse(env, "it lacks %s", "SCIP" #name);
#define BIND_PLUGIN(name) BIND_FUNCTION(Retcode, include##name, SCIP*)
  MIRSEP_FUNCTIONS(BIND_FUNCTION)
  MIRSEP_LEAN_PLUGINS(BIND_PLUGIN)
  if (api.version[0] >= 10) {
    MIRSEP_FUNCTIONS_OF_10(BIND_FUNCTION)
  }
  Api* table = malloc(sizeof api);
  if (table == NULL) return refuse(env, "%s", "out of memory");
  *table = api;
  return ADDRESS(table);
}

NATIVE(jlong, open, jbyteArray path) {
  ARENA(arena);
  Text name = copy_text(&arena, path);
  if (name == NULL) return refuse(env, "%s", "out of memory");
  void* library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
  return library == NULL ? refuse(env, "%s", dlerror()) : bind(env, library);
}

NATIVE(jint, version, jlong api_address, jint part) { return API->version[part]; }

/* Has the kernel do the reading, so that a dangling address gives an error and no fault. */
static bool read_safely(const void* address, void* into, size_t bytes) {
  int ends[2];
  if (address == NULL || pipe(ends) != 0) return false;
  bool copied = write(ends[1], address, bytes) == (ssize_t)bytes &&
                read(ends[0], into, bytes) == (ssize_t)bytes;
  close(ends[0]);
  close(ends[1]);
  return copied;
}

static bool read_set(const SCIP* scip, SetHead* set) {
  ScipHead head;
  return read_safely(scip, &head, sizeof head) && read_safely(head.set, set, sizeof *set) &&
         set->scip == scip;
}

NATIVE(jboolean, isLive, jlong scip_address) {
  SetHead set;
  return read_set(HOST, &set);
}

/* Finds the loaded file whose code has created the instance. */
static bool find_owner(const SCIP* scip, Dl_info* owner) {
  SetHead set;
  void *table, *function;
  return read_set(scip, &set) && read_safely(set.parameters, &table, sizeof table) &&
         read_safely(table, &function, sizeof function) && dladdr(function, owner) != 0;
}

NATIVE(jboolean, owns, INSTANCE) {
  Dl_info owner, own;
  void* function;
  memcpy(&function, &API->create, sizeof function);
  return find_owner(HOST, &owner) && dladdr(function, &own) != 0 &&
         own.dli_fbase == owner.dli_fbase;
}

NATIVE(jlong, openOwnerOf, jlong scip_address) {
  Dl_info owner;
  if (!find_owner(HOST, &owner)) return refuse(env, "%s", "there is no SCIP instance there");
  void* library = dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
  /* The program itself is not found by its name. */
  return bind(env, library != NULL ? library : dlopen(NULL, RTLD_LAZY));
}
