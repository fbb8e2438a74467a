/** The values of a client's or a call's options, in one immutable group for each part of the runtime. */
@NullMarked
package dev.stubwright.internal.settings;

import org.jspecify.annotations.NullMarked;
