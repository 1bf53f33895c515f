package org.mirsep.cli.process;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.AppenderBase;
import java.util.Locale;

/**
 * Logback on standard error, at the level in {@code MIRSEP_LOG}, unless the user has a
 * configuration. Left to itself, Logback would print every level on standard output.
 */
public final class Logging extends DefaultJoranConfigurator {
  /** For Logback. */
  public Logging() {}

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (super.configure(context) != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
      StandardError appender = new StandardError();
      appender.setContext(context);
      appender.start();
      Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
      root.setLevel(Level.toLevel(System.getenv("MIRSEP_LOG"), Level.INFO));
      root.addAppender(appender);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class StandardError extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      Level level = event.getLevel();
      String label = level.equals(Level.WARN) ? "warning" : level.levelStr.toLowerCase(Locale.ROOT);
      System.err.println(label + ": " + event.getFormattedMessage());
      IThrowableProxy cause = event.getThrowableProxy();
      if (cause != null) {
        System.err.print(ThrowableProxyUtil.asString(cause));
      }
    }
  }
}
