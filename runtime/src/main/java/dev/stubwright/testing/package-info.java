/** A stand-in for the server, for the tests of code that uses a client. */
@NullMarked
package dev.stubwright.testing;

import org.jspecify.annotations.NullMarked;
