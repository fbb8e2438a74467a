/** Credentials, and the OAuth 2 tokens that some of them fetch. */
@NullMarked
package dev.stubwright.internal.auth;

import org.jspecify.annotations.NullMarked;
