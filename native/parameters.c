/* Reads, sets and adds SCIP's parameters. */
#include "bridge.h"

/* The ordinals of Parameters.Kind, which are SCIP's. */
enum { BOOL, INT, LONGINT, REAL, CHAR, STRING };

NATIVE(jint, parameterType, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  SCIP_PARAM* parameter = key == NULL ? NULL : API->getParam(HOST, key);
  return parameter == NULL ? -1 : (jint)API->paramGetType(parameter);
}

NATIVE(jint, setParameter, INSTANCE, jbyteArray name, jint kind, jlong whole, jdouble real,
       jbyteArray text) {
  ARENA(arena);
  Text key = copy_text(&arena, name), value = copy_text(&arena, text);
  if (arena.failed) return K_NOMEMORY;
  switch (kind) {
    case BOOL:
      return API->setBoolParam(HOST, key, whole != 0);
    case INT:
      return API->setIntParam(HOST, key, (int)whole);
    case LONGINT:
      return API->setLongintParam(HOST, key, whole);
    case REAL:
      return API->setRealParam(HOST, key, real);
    case CHAR:
      return API->setCharParam(HOST, key, value[0]);
    default:
      return API->setStringParam(HOST, key, value);
  }
}

NATIVE(jdouble, numberParameter, INSTANCE, jbyteArray name, jint kind) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  Bool flag = 0;
  int integer = 0;
  Long whole = 0;
  double real = 0;
  if (key == NULL) return 0;
  if (kind == BOOL) API->getBoolParam(HOST, key, &flag);
  if (kind == INT) API->getIntParam(HOST, key, &integer);
  if (kind == LONGINT) API->getLongintParam(HOST, key, &whole);
  if (kind == REAL) API->getRealParam(HOST, key, &real);
  return real + flag + integer + (double)whole;
}

NATIVE(jbyteArray, textParameter, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  char* value;
  bool found = key != NULL && API->getStringParam(HOST, key, &value) == K_OKAY;
  return new_text(env, found ? value : "");
}

NATIVE(jint, addParameter, INSTANCE, jbyteArray name, jbyteArray description, jint kind,
       jdouble value, jdouble least, jdouble most, jbyteArray text) {
  ARENA(arena);
  Text key = copy_text(&arena, name), help = copy_text(&arena, description);
  Text initial = copy_text(&arena, text);
  if (arena.failed) return K_NOMEMORY;
  switch (kind) {
    case BOOL:
      return API->addBoolParam(HOST, key, help, NULL, false, value != 0, NULL, NULL);
    case INT:
      return API->addIntParam(HOST, key, help, NULL, false, (int)value, (int)least, (int)most, NULL,
                              NULL);
    case REAL:
      return API->addRealParam(HOST, key, help, NULL, false, value, least, most, NULL, NULL);
    default:
      return API->addStringParam(HOST, key, help, NULL, false, initial, NULL, NULL);
  }
}

NATIVE(jint, readParams, INSTANCE, jbyteArray path) {
  ARENA(arena);
  Text file = copy_text(&arena, path);
  return file == NULL ? K_NOMEMORY : API->readParams(HOST, file);
}

NATIVE(jint, resetParam, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  return key == NULL ? K_NOMEMORY : API->resetParam(HOST, key);
}
