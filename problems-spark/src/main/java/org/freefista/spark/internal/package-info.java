/** What the estimators and the main class need of their host. Not API. */
@NullMarked
package org.freefista.spark.internal;

import org.jspecify.annotations.NullMarked;
