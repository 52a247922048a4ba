/** Free-FISTA inside a Guice application. */
@NullMarked
package com.example.guice;

import org.jspecify.annotations.NullMarked;
