/**
 * The built-in step rules, restart rules and backtrackers, and the methods that are made of them.
 */
@NullMarked
package org.freefista.solvers.internal.strategy;

import org.jspecify.annotations.NullMarked;
