package dev.stubwright.internal.json;

import java.util.Base64;

/** A byte array that no schema describes. As text it is base64, but as a multipart body's part it is a file. */
public final class UntypedBytes {
    public final byte[] bytes;

    public UntypedBytes(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
