/** The problem as an application sees it: options, stacks read from files, and outputs. */
@NullMarked
package org.freefista.poisson.internal.job;

import org.jspecify.annotations.NullMarked;
