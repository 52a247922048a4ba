package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.Backtracker;
import org.freefista.core.Listener;
import org.freefista.core.PluginException;
import org.freefista.core.RestartRule;
import org.freefista.core.RestartRule.Decision;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StepRule;
import org.freefista.core.Work;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

/** How the loop calls strategies and listeners, and what it does when they misbehave. */
class CollaborationTest {
  private final StepRule stepRule = mock(StepRule.class);
  private final RestartRule restartRule = mock(RestartRule.class);
  private final Backtracker backtracker = mock(Backtracker.class);
  private final Listener listener = mock(Listener.class);
  private final Quadratic problem = spy(new Quadratic(3, 0.01, 0.1, 0));

  @BeforeEach
  void behave() {
    when(stepRule.allowsGrowingStep()).thenReturn(true);
    when(restartRule.after(any())).thenReturn(Decision.CONTINUE);
    when(backtracker.initialStep()).thenReturn(1.0);
    when(backtracker.shrinkFactor()).thenReturn(0.5);
    when(backtracker.firstTrial(anyDouble())).thenAnswer(call -> 4 * call.<Double>getArgument(0));
    when(backtracker.nextTrial(anyDouble())).thenAnswer(call -> call.<Double>getArgument(0) / 2);
    when(backtracker.accepts(any())).thenReturn(true);
  }

  private Result solve(int iterations) {
    StepRuleProvider steps =
        when(mock(StepRuleProvider.class).create(any(), any())).thenReturn(stepRule).getMock();
    RestartRuleProvider restarts =
        when(mock(RestartRuleProvider.class).create(any(), any()))
            .thenReturn(restartRule)
            .getMock();
    BacktrackerProvider searches =
        when(mock(BacktrackerProvider.class).create(any(), any()))
            .thenReturn(backtracker)
            .getMock();
    when(steps.name()).thenReturn("my-steps");
    when(restarts.name()).thenReturn("my-restarts");
    when(searches.name()).thenReturn("my-search");
    return FreeFista.builder()
        .stepRule(steps)
        .restartRule(restarts)
        .backtracker(searches)
        .build()
        .solve(
            problem, SolveSettings.defaults().withMaxIterations(iterations).withListener(listener));
  }

  @Test
  void momentumIsAskedAtEveryTrialAndAdvancedOnlyOnAcceptance() {
    when(backtracker.accepts(any())).thenReturn(false, true);
    assertThat(solve(1).work().trials()).isEqualTo(2);
    InOrder order = inOrder(stepRule, restartRule, backtracker, listener);
    order.verify(restartRule).start(any());
    order.verify(backtracker).firstTrial(1);
    order.verify(stepRule).momentum(0.25);
    order.verify(backtracker).nextTrial(4);
    order.verify(stepRule).momentum(0.5);
    order.verify(stepRule).accept(0.5);
    order.verify(restartRule).after(any());
    order.verify(listener).onIteration(any());
    verify(stepRule, never()).accept(0.25);
    verify(stepRule, never()).reset();
  }

  @Test
  void aPlainStepHasNoMomentumNoGrowthAndIsNoIteration() {
    when(restartRule.after(any())).thenReturn(Decision.RESTART_WITH_PLAIN_STEP);
    Work work = solve(1).work();
    assertThat(List.of(work.iterations(), work.trials(), work.restarts()))
        .containsExactly(1L, 2L, 1L);
    verify(backtracker).firstTrial(anyDouble());
    verify(stepRule).momentum(anyDouble());
    verify(stepRule).reset();
    verify(listener).onIteration(any());
  }

  @Test
  void theObjectiveIsNotComputedInIterationsThatDoNotAskForIt() {
    when(backtracker.firstTrial(anyDouble())).thenReturn(1.0);
    when(problem.divergence(new double[3], new double[3])).thenReturn(OptionalDouble.of(0));
    solve(15);
    // At the start, at the checkpoints after 1, 5, 9 and 13 iterations, and at the end.
    verify(problem, times(6)).smoothValue(any());
    verify(listener, times(15)).onIteration(any());
  }

  @Test
  void aBacktrackerThatNeverAcceptsIsNamed() {
    when(backtracker.accepts(any())).thenReturn(false);
    Result result = solve(5);
    assertThat(result.status()).isEqualTo(Status.BACKTRACKING_FAILED);
    assertThat(result.message()).contains("my-search");
  }

  @Test
  void aStrategyThatThrowsIsNamed() {
    when(restartRule.after(any())).thenThrow(new IllegalStateException("broken"));
    assertThatThrownBy(() -> solve(5))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("my-restarts", "broken");
  }

  @Test
  void aStrategyThatReturnsNanIsNamed() {
    when(stepRule.momentum(anyDouble())).thenReturn(Double.NaN);
    assertThatThrownBy(() -> solve(5))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("my-steps", "NaN");
  }

  @Test
  void whatTheProblemThrowsIsNotBlamedOnTheStrategyThatAsked() {
    RuntimeException fault = new IllegalStateException("the problem's own");
    when(problem.divergence(any(), any())).thenThrow(fault);
    when(backtracker.accepts(any())).thenCallRealMethod();
    assertThatThrownBy(() -> solve(5)).isSameAs(fault);
  }
}
