package org.mirsep.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.AppenderBase;
import java.util.Locale;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Logback on standard error, at the level in {@code MIRSEP_LOG}. The command line selects this
 * provider by name: that spares its start-up the search for a configuration.
 */
public final class Logging implements SLF4JServiceProvider {
  private final LoggerContext context = new LoggerContext();
  private final MDCAdapter mdc = new LogbackMDCAdapter();
  private final IMarkerFactory markers = new BasicMarkerFactory();

  /** For SLF4J. */
  public Logging() {}

  /** Leaves logging to Logback's own set-up if the user has named a configuration file. */
  static void select() {
    if (System.getProperty("logback.configurationFile") == null) {
      System.setProperty("slf4j.provider", Logging.class.getName());
      System.setProperty("slf4j.internal.verbosity", "WARN");
    }
  }

  @Override
  public void initialize() {
    context.setMDCAdapter(mdc);
    toStandardError(context);
    context.start();
  }

  private static void toStandardError(LoggerContext context) {
    StandardError appender = new StandardError();
    appender.setContext(context);
    appender.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.toLevel(System.getenv("MIRSEP_LOG"), Level.INFO));
    root.addAppender(appender);
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return context;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return mdc;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  /**
   * For a program with the command-line jar on its class path. Unless it has a configuration of its
   * own, Logback would print every level on standard output.
   */
  public static final class InHost extends DefaultJoranConfigurator {
    /** For Logback. */
    public InHost() {}

    @Override
    public ExecutionStatus configure(LoggerContext context) {
      if (super.configure(context) != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
        toStandardError(context);
      }
      return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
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
