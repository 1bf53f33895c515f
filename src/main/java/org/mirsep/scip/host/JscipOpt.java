package org.mirsep.scip.host;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.load.ScipLibrary;

/** Reads the addresses that JSCIPOpt's objects keep in private fields. */
public final class JscipOpt {
  private static final PrivateField SCIP = new PrivateField("_scipptr");
  private static final PrivateField VARIABLE = new PrivateField("_varptr");
  private static final PrivateField ADDRESS = new PrivateField("swigCPtr");

  /** The pointer objects that have been used; a freed one's address may be in use again. */
  private static final Set<Object> USED = Collections.newSetFromMap(new WeakHashMap<>());

  private JscipOpt() {}

  /**
   * The instance behind a {@code jscip.Scip}, in the libscip that JSCIPOpt has loaded.
   *
   * @throws IllegalStateException if it is not created, is freed, or has been taken before
   */
  public static synchronized Host hostOf(Object scip) {
    Object pointer = SCIP.read(scip);
    if (pointer == null) {
      throw new IllegalStateException("this Scip is not created yet; call create() first");
    }
    ScipLibrary.loadBridge();
    if (!(ADDRESS.read(pointer) instanceof Long address) || !Native.isLive(address)) {
      throw new IllegalStateException("this Scip is already freed");
    }
    Host host = new Host(libraryOf(address), address, Host.Caller.JSCIPOPT);
    host.requireUnsolved("mirsep must be included");
    if (!USED.add(pointer)) {
      throw new IllegalStateException("mirsep is already included in this Scip");
    }
    return host;
  }

  private static ScipLibrary libraryOf(long scip) {
    try {
      return ScipLibrary.ownerOf(scip);
    } catch (ScipException e) {
      throw new ScipException(
          e.getMessage() + ". Build JSCIPOpt against the shared library of SCIP 9 or later", e);
    }
  }

  /**
   * The position of a {@code jscip.Variable} among the original ones.
   *
   * @throws IllegalArgumentException if it is released, or is not one of them
   */
  public static int positionOf(Object variable, Variables originals) {
    Object pointer = VARIABLE.read(variable);
    if (pointer == null) {
      throw new IllegalArgumentException(
          "this Variable is released; call releaseVar only after the solve");
    }
    int position =
        ADDRESS.read(pointer) instanceof Long address ? originals.positionOf(address) : -1;
    if (position < 0) {
      throw new IllegalArgumentException(
          "this Variable is not in this Scip's problem; use those of createVar or getOrigVars");
    }
    return position;
  }

  /** Is looked up once for each class, as callbacks read it for every term. */
  private static final class PrivateField extends ClassValue<Field> {
    private final String name;

    PrivateField(String name) {
      this.name = name;
    }

    @Nullable Object read(Object owner) {
      try {
        return get(owner.getClass()).get(owner);
      } catch (IllegalAccessException e) {
        throw closed(e);
      }
    }

    @Override
    protected Field computeValue(Class<?> type) {
      try {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
      } catch (InaccessibleObjectException e) {
        throw closed(e);
      } catch (NoSuchFieldException e) {
        if (type.getSuperclass() != null) {
          return computeValue(type.getSuperclass());
        }
        throw new ScipException(
            "this JSCIPOpt has no field %s; use an unmodified build of github.com/scipopt/JSCIPOpt"
                .formatted(name),
            e);
      }
    }

    private ScipException closed(Exception cause) {
      return new ScipException(
          "cannot read JSCIPOpt's field %s; start Java with --add-opens scip/jscip=org.mirsep"
              .formatted(name),
          cause);
    }
  }
}
