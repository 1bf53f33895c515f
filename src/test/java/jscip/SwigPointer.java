package jscip;

/** An address, in the field in which SWIG's classes keep it. */
final class SwigPointer {
  private final long swigCPtr;

  SwigPointer(long address) {
    swigCPtr = address;
  }

  long address() {
    return swigCPtr;
  }
}
