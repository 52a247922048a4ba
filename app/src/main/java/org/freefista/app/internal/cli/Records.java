package org.freefista.app.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.freefista.app.internal.report.Convergence;
import org.freefista.app.internal.report.Report;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.run.Trace;
import org.jspecify.annotations.Nullable;

/** The trace, the report and the plot that {@code solve} or {@code compare} was asked for. */
final class Records implements AutoCloseable {
  private final Optional<Path> report;
  private final Optional<Path> plot;
  private final String commandLine;
  private final @Nullable Trace trace;

  Records(Invocation invocation, boolean ofSeveralMethods) {
    report = invocation.arguments().find(CommonOptions.REPORT);
    plot = invocation.arguments().find(CommonOptions.PLOT);
    commandLine = invocation.commandLine();
    Optional<Path> traceFile = invocation.arguments().find(CommonOptions.TRACE);
    trace = traceFile.isPresent() ? new Trace(traceFile.get(), ofSeveralMethods) : null;
  }

  @Nullable Trace trace() {
    return trace;
  }

  boolean needCurves() {
    return report.isPresent() || plot.isPresent();
  }

  /** Writes the files. The study is made only if one of them shows it. */
  void write(String title, String note, Supplier<Study> source) {
    List<Runnable> writes = new ArrayList<>();
    if (trace != null) {
      writes.add(trace::commit);
    }
    if (needCurves()) {
      Study study = source.get();
      Report page = new Report(title, commandLine, List.of(new Report.Section("", note, study)));
      report.ifPresent(file -> writes.add(() -> Outputs.write(file, page.html())));
      plot.ifPresent(file -> writes.add(() -> Outputs.write(file, new Convergence(study).svg())));
    }
    Outputs.writeAll(writes);
  }

  @Override
  public void close() {
    if (trace != null) {
      trace.close();
    }
  }
}
