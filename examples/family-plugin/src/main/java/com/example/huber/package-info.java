/** A family of regression in a plugin. */
@NullMarked
package com.example.huber;

import org.jspecify.annotations.NullMarked;
