package dev.stubwright.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Credential;
import dev.stubwright.RequestException;
import java.util.Base64;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A key, token or password that the user gives. */
public final class Secret implements Credential {
    private final @Nullable String value;
    private final @Nullable Supplier<String> supplier;

    /** Whether the value is a user name and password, already in Base64. */
    public final boolean basic;

    private Secret(@Nullable String value, @Nullable Supplier<String> supplier, boolean basic) {
        this.value = value;
        this.supplier = supplier;
        this.basic = basic;
    }

    /** A value that never changes. */
    public static Secret fixed(String value) {
        return new Secret(value, null, false);
    }

    /** A value that is asked for each time. */
    public static Secret supplied(Supplier<String> supplier) {
        return new Secret(null, supplier, false);
    }

    /** A user name and password, as RFC 7617 joins them. */
    public static Secret basic(String username, String password) {
        if (username.indexOf(':') >= 0) {
            throw new RequestException("A user name for HTTP Basic cannot hold a colon");
        }
        return new Secret(Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8)), null, true);
    }

    /** The value, which is null if a supplier returns null. */
    @Nullable
    String get() {
        return supplier == null ? value : supplier.get();
    }

    @Override
    public String toString() {
        return "Credential[***]";
    }
}
