package dev.farkas.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;

/**
 * Sends the solvers' logs to standard error, at the level that FARKAS_LOG names. Logback finds this when something
 * first logs; it is code because parsing XML would take longer than most solves.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        StandardError appender = new StandardError();
        appender.setContext(loggers);
        appender.start();
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.toLevel(System.getenv("FARKAS_LOG"), Level.WARN));
        root.addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static final class StandardError extends AppenderBase<ILoggingEvent> {
        @Override
        protected void append(ILoggingEvent event) {
            String level = event.getLevel().toString().toLowerCase(Locale.ROOT);
            System.err.println(Terminal.harmless(level + ": " + event.getFormattedMessage()));
            IThrowableProxy thrown = event.getThrowableProxy();
            if (thrown == null) return;
            ThrowableProxyUtil.asString(thrown)
                    .lines()
                    .forEach(line -> System.err.println("  " + Terminal.harmless(line.trim())));
        }
    }
}
