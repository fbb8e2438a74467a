package dev.stubwright.internal.format;

import java.util.Collection;

/** What statuses mean. A key is a declared response's: three digits, a range such as {@code 4XX}, or the default. */
public final class Statuses {
    public static final String DEFAULT = "default";

    private Statuses() {}

    /** Whether a response has no body, whatever it declares or sends. */
    public static boolean isBodiless(String method, int status) {
        return status == 204 || status == 205 || status == 304 || method.equals("HEAD");
    }

    public static boolean isBodiless(String method, String key) {
        // A range and the default cover statuses that have a body.
        boolean exact = Character.isDigit(key.charAt(key.length() - 1));
        return isBodiless(method, exact ? Integer.parseInt(key) : 200);
    }

    public static boolean isSuccess(int status) {
        return status / 100 == 2;
    }

    /** The successes among an operation's keys are the 2xx ones; with none, the default. */
    public static boolean isSuccess(String key, Collection<String> keys) {
        if (!key.equals(DEFAULT)) {
            return key.startsWith("2");
        }
        for (String other : keys) {
            if (other.startsWith("2")) {
                return false;
            }
        }
        return true;
    }
}
