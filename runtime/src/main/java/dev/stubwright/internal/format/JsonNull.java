package dev.stubwright.internal.format;

/** JSON's null, which differs from an absent value. */
public enum JsonNull {
    NULL;

    @Override
    public String toString() {
        return "null";
    }
}
