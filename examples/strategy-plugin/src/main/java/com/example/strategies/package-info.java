/** A plugin with new strategies. */
@NullMarked
package com.example.strategies;

import org.jspecify.annotations.NullMarked;
