package org.freefista.core.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a test that requires two runs to agree in every bit. The Vector API may round a sum of
 * lanes, an exp or a log differently once the optimising compiler has reached it, so the build runs
 * these tests on the plain kernels.
 */
@Tag("bitwise")
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Bitwise {}
