package dev.stubwright.internal.auth;

import dev.stubwright.internal.wire.SentCredential;

/** An OAuth 2 access token, and how long it is worth sending. */
final class Token implements SentCredential.Renewable {
    private static final long MARGIN_NANOS = 30_000_000_000L;

    private final Grant grant;
    final String value;
    private final long renewAt;
    private volatile boolean rejected;

    /** A token that was asked for at a time on the {@code System.nanoTime()} clock. */
    Token(Grant grant, String value, long askedAt, long lifetimeNanos) {
        this.grant = grant;
        this.value = value;
        this.renewAt = askedAt + lifetimeNanos - Math.min(MARGIN_NANOS, lifetimeNanos / 2);
    }

    private Token(Grant grant, Token other) {
        this.grant = grant;
        this.value = other.value;
        this.renewAt = other.renewAt;
    }

    /** The same token for a copy of the credential that got it. */
    Token heldBy(Grant copy) {
        return new Token(copy, this);
    }

    boolean isFresh() {
        return !rejected && renewAt - System.nanoTime() > 0;
    }

    @Override
    public Grant source() {
        return grant;
    }

    @Override
    public void reject() {
        rejected = true;
    }
}
