package org.freefista.app.internal.run;

import java.util.function.Function;
import org.freefista.core.Listener;
import org.freefista.core.Result;

/** Watches the solves of a job, which may run on several threads at once. */
@FunctionalInterface
public interface Recorder {
  /** Has one solve done, with a listener of its own, and returns its result. */
  Result record(Function<Listener, Result> solve);
}
