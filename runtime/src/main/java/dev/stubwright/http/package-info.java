/** Requests and responses as they are on the wire, and the places to step in between a client and the network. */
@NullMarked
package dev.stubwright.http;

import org.jspecify.annotations.NullMarked;
