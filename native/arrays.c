/* Moves arrays and whole models between Java and C. */
#include <math.h>
#include <stddef.h>

#include "bridge.h"

struct Block {
  struct Block* next;
  max_align_t data[];
};

void arena_free(Arena* arena) {
  while (arena->blocks != NULL) {
    struct Block* next = arena->blocks->next;
    free(arena->blocks);
    arena->blocks = next;
  }
}

void* arena_allocate(Arena* arena, size_t bytes) {
  struct Block* block = arena->failed ? NULL : calloc(1, sizeof(struct Block) + bytes + 1);
  if (block == NULL) {
    arena->failed = true;
    return NULL;
  }
  block->next = arena->blocks;
  arena->blocks = block;
  return block->data;
}

#define DEFINE_COPY(name, type, Java, java)                                               \
  type* name(Arena* arena, java##Array array) {                                           \
    if (array == NULL) return NULL;                                                       \
    JNIEnv* env = arena->env;                                                             \
    jsize length = (*env)->GetArrayLength(env, array);                                    \
    type* copy = ALLOCATE(arena, type, length);                                           \
    if (copy != NULL) (*env)->Get##Java##ArrayRegion(env, array, 0, length, (java*)copy); \
    return copy;                                                                          \
  }

DEFINE_COPY(copy_text, char, Byte, jbyte)
DEFINE_COPY(copy_ints, int, Int, jint)
DEFINE_COPY(copy_doubles, double, Double, jdouble)
DEFINE_COPY(copy_variables, SCIP_VAR*, Long, jlong)
_Static_assert(sizeof(SCIP_VAR*) == sizeof(jlong), "an address is a jlong");

jbyteArray new_text(JNIEnv* env, Text text) {
  jsize length = (jsize)strlen(text);
  jbyteArray array = (*env)->NewByteArray(env, length);
  if (array != NULL) (*env)->SetByteArrayRegion(env, array, 0, length, (const jbyte*)text);
  return array;
}

jdoubleArray new_doubles(JNIEnv* env, const double* values, int count) {
  jdoubleArray array = (*env)->NewDoubleArray(env, count);
  if (array != NULL) (*env)->SetDoubleArrayRegion(env, array, 0, count, values);
  return array;
}

jintArray new_ints(JNIEnv* env, const int* values, int count) {
  jintArray array = (*env)->NewIntArray(env, count);
  if (array != NULL) (*env)->SetIntArrayRegion(env, array, 0, count, values);
  return array;
}

static jfieldID field(JNIEnv* env, jobject flat, Text name, Text signature) {
  jclass type = (*env)->GetObjectClass(env, flat);
  jfieldID id = (*env)->GetFieldID(env, type, name, signature);
  (*env)->DeleteLocalRef(env, type);
  return id;
}

static double* read_doubles(Arena* arena, jobject flat, Text name, double infinity, int* count) {
  JNIEnv* env = arena->env;
  jdoubleArray array = (*env)->GetObjectField(env, flat, field(env, flat, name, "[D"));
  double* values = copy_doubles(arena, array);
  *count = (*env)->GetArrayLength(env, array);
  (*env)->DeleteLocalRef(env, array);
  for (int k = 0; values != NULL && k < *count; k++) {
    values[k] = fmax(-infinity, fmin(infinity, values[k]));
  }
  return values;
}

static int* read_ints(Arena* arena, jobject flat, Text name) {
  JNIEnv* env = arena->env;
  jintArray array = (*env)->GetObjectField(env, flat, field(env, flat, name, "[I"));
  int* values = copy_ints(arena, array);
  (*env)->DeleteLocalRef(env, array);
  return values;
}

static bool write_array(JNIEnv* env, jobject flat, Text name, Text signature, jobject array) {
  if (array == NULL) return false;
  (*env)->SetObjectField(env, flat, field(env, flat, name, signature), array);
  (*env)->DeleteLocalRef(env, array);
  return true;
}

bool model_allocate(Arena* arena, Model* model, int variables, int rows, size_t entries) {
  if (entries > INT32_MAX) return false;
  *model = (Model){.variables = variables, .rows = rows};
  model->cost = ALLOCATE(arena, double, variables);
  model->lower = ALLOCATE(arena, double, variables);
  model->upper = ALLOCATE(arena, double, variables);
  model->integer = ALLOCATE(arena, int, variables);
  model->row_lower = ALLOCATE(arena, double, rows);
  model->row_upper = ALLOCATE(arena, double, rows);
  model->row_constant = ALLOCATE(arena, double, rows);
  model->start = ALLOCATE(arena, int, rows + 1);
  model->index = ALLOCATE(arena, int, entries);
  model->value = ALLOCATE(arena, double, entries);
  return !arena->failed;
}

bool model_read(Arena* arena, jobject flat, double infinity, Model* model) {
  JNIEnv* env = arena->env;
  int entries;
  model->maximise = (*env)->GetBooleanField(env, flat, field(env, flat, "maximise", "Z"));
  model->constant = (*env)->GetDoubleField(env, flat, field(env, flat, "constant", "D"));
  model->cost = read_doubles(arena, flat, "cost", infinity, &model->variables);
  model->lower = read_doubles(arena, flat, "lower", infinity, &model->variables);
  model->upper = read_doubles(arena, flat, "upper", infinity, &model->variables);
  model->integer = read_ints(arena, flat, "integer");
  model->row_lower = read_doubles(arena, flat, "rowLower", infinity, &model->rows);
  model->row_upper = read_doubles(arena, flat, "rowUpper", infinity, &model->rows);
  model->row_constant = NULL;
  model->start = read_ints(arena, flat, "start");
  model->index = read_ints(arena, flat, "index");
  model->value = read_doubles(arena, flat, "value", infinity, &entries);
  return !arena->failed;
}

#define DOUBLES(name, values, count) \
  write_array(env, flat, name, "[D", new_doubles(env, model->values, count))
#define INTS(name, values, count) \
  write_array(env, flat, name, "[I", new_ints(env, model->values, count))

bool model_write(JNIEnv* env, const Model* model, jobject flat) {
  int n = model->variables, m = model->rows, entries = model->start[m];
  (*env)->SetBooleanField(env, flat, field(env, flat, "maximise", "Z"), model->maximise);
  (*env)->SetDoubleField(env, flat, field(env, flat, "constant", "D"), model->constant);
  return DOUBLES("cost", cost, n) && DOUBLES("lower", lower, n) && DOUBLES("upper", upper, n) &&
         INTS("integer", integer, n) && DOUBLES("rowLower", row_lower, m) &&
         DOUBLES("rowUpper", row_upper, m) && DOUBLES("rowConstant", row_constant, m) &&
         INTS("start", start, m + 1) && INTS("index", index, entries) &&
         DOUBLES("value", value, entries);
}
