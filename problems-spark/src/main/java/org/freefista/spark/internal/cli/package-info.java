/** The command line for spark-submit: its options, its input files and its output. Not API. */
@NullMarked
package org.freefista.spark.internal.cli;

import org.jspecify.annotations.NullMarked;
