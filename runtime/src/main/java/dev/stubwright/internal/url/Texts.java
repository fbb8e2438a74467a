package dev.stubwright.internal.url;

import dev.stubwright.DataException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Text to bytes, without the silent question marks of {@code String.getBytes}. */
public final class Texts {
    private Texts() {}

    public static byte[] encode(String text, Charset charset) {
        try {
            ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(text));
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            return bytes;
        } catch (CharacterCodingException e) {
            throw new DataException("it holds a character that " + charset + " cannot encode", "", e);
        }
    }
}
