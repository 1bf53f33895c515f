# Sets JNI_HEADER_DIRS from JAVA_HOME. CMake's FindJNI would also insist on AWT, which a headless
# JDK lacks.
if(NOT JAVA_HOME)
  set(JAVA_HOME "$ENV{JAVA_HOME}")
endif()
string(TOLOWER "${CMAKE_SYSTEM_NAME}" jni_platform)
if(NOT EXISTS "${JAVA_HOME}/include/jni.h")
  message(FATAL_ERROR "No jni.h under '${JAVA_HOME}/include'. Set JAVA_HOME to a JDK, not a JRE.")
endif()
set(JNI_HEADER_DIRS "${JAVA_HOME}/include" "${JAVA_HOME}/include/${jni_platform}")
