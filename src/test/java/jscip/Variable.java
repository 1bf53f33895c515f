package jscip;

/** As JSCIPOpt's, it has no {@code equals}, and loses its pointer when it is released. */
public class Variable {
  private SwigPointer _varptr;

  Variable(long address) {
    _varptr = new SwigPointer(address);
  }

  long address() {
    return _varptr.address();
  }

  void forget() {
    _varptr = null;
  }
}
