package dev.stubwright.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Map;

/** The one writer: compact UTF-8. It writes bytes itself, so that declared names are encoded once for all. */
public final class JsonWriter {
    private static final byte[] HEX = "0123456789abcdef".getBytes(UTF_8);
    private static final int LONGEST_ESCAPE = 6;
    private static final long EACH_BYTE = 0x0101010101010101L;

    /** By byte, whether it stands for itself in a string. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (char c = ' '; c <= '~'; c++) {
            PLAIN[c] = c != '"' && c != '\\' && c != '?';
        }
    }

    private byte[] buffer = new byte[256];
    private int size;

    private JsonWriter() {}

    public static byte[] bytes(Object value) {
        JsonWriter writer = new JsonWriter();
        writer.value(value);
        return Arrays.copyOf(writer.buffer, writer.size);
    }

    public static String text(Object value) {
        JsonWriter writer = new JsonWriter();
        writer.value(value);
        return new String(writer.buffer, 0, writer.size, UTF_8);
    }

    private void value(Object value) {
        if (value instanceof String text) {
            string(text);
        } else if (value instanceof Long whole && whole >= 0) {
            digits(whole);
        } else if (value instanceof JsonObject object) {
            object(object);
        } else if (value instanceof JsonArray array) {
            array(array);
        } else if (value instanceof Payload payload) {
            string(textOf(payload));
        } else if (value instanceof UntypedBytes) {
            string(value.toString());
        } else {
            ascii(value.toString());
        }
    }

    /** Bytes where only text can stand. */
    public static String textOf(Payload payload) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(payload.bytes())).toString();
        } catch (CharacterCodingException e) {
            throw new DataException("Raw bytes that are not UTF-8 cannot be sent as text or JSON", "", e);
        }
    }

    private void array(JsonArray array) {
        put('[');
        for (int i = 0; i < array.items.size(); i++) {
            if (i > 0) {
                put(',');
            }
            value(array.items.get(i));
        }
        put(']');
    }

    private void object(JsonObject object) {
        put('{');
        int start = size;
        for (int slot = 0; slot < object.slots.length; slot++) {
            Object value = object.slots[slot];
            if (value != null) {
                byte[] name = object.shape.encodedNameOf(slot);
                reserve(name.length + 2);
                if (size > start) {
                    buffer[size++] = ',';
                }
                System.arraycopy(name, 0, buffer, size, name.length);
                size += name.length;
                buffer[size++] = ':';
                value(value);
            }
        }
        for (Map.Entry<String, Object> extra : object.extras.entrySet()) {
            if (size > start) {
                put(',');
            }
            string(extra.getKey());
            put(':');
            value(extra.getValue());
        }
        put('}');
    }

    private void digits(long number) {
        int count = 1;
        for (long rest = number; rest >= 10; rest /= 10) {
            count++;
        }
        reserve(count);
        long rest = number;
        for (int at = size + count - 1; at >= size; at--, rest /= 10) {
            buffer[at] = (byte) ('0' + rest % 10);
        }
        size += count;
    }

    private void string(String text) {
        // The JDK copies such a string at once. What Latin-1 lacks comes as a question mark.
        byte[] latin = text.getBytes(ISO_8859_1);
        int length = text.length();
        reserve(length + 2);
        buffer[size++] = '"';
        int i = plainWords(latin);
        while (i < latin.length && (PLAIN[latin[i] & 0xFF] || (latin[i] == '?' && text.charAt(i) == '?'))) {
            i++;
        }
        System.arraycopy(latin, 0, buffer, size, i);
        size += i;
        while (i < length) {
            int codePoint = text.codePointAt(i);
            codePoint(codePoint);
            i += Character.charCount(codePoint);
        }
        put('"');
    }

    /** How many leading bytes stand for themselves, found eight at a time. It stops before a word that has another. */
    private static int plainWords(byte[] latin) {
        ByteBuffer words = ByteBuffer.wrap(latin);
        int i = 0;
        for (; i <= latin.length - Long.BYTES; i += Long.BYTES) {
            long word = words.getLong(i);
            // A subtraction sets the top bit of a byte that is below the space, or equal to one of the three.
            long marks = word
                    | (word - ' ' * EACH_BYTE)
                    | ((word ^ ('"' * EACH_BYTE)) - EACH_BYTE)
                    | ((word ^ ('\\' * EACH_BYTE)) - EACH_BYTE)
                    | ((word ^ ('?' * EACH_BYTE)) - EACH_BYTE);
            if ((marks & (EACH_BYTE << 7)) != 0) {
                break;
            }
        }
        return i;
    }

    private void codePoint(int c) {
        reserve(LONGEST_ESCAPE);
        int shortEscape = c < ' ' || c == '"' || c == '\\' ? "\"\\\n\r\t\b\f".indexOf(c) : -1;
        if (shortEscape >= 0) {
            buffer[size++] = '\\';
            buffer[size++] = (byte) "\"\\nrtbf".charAt(shortEscape);
        } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
            // Half a surrogate pair has no UTF-8 form, but survives as an escape.
            buffer[size++] = '\\';
            buffer[size++] = 'u';
            for (int shift = 12; shift >= 0; shift -= 4) {
                buffer[size++] = HEX[(c >> shift) & 0xF];
            }
        } else if (c < 0x80) {
            buffer[size++] = (byte) c;
        } else {
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            buffer[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                buffer[size++] = (byte) (0x80 | ((c >> shift) & 0x3F));
            }
        }
    }

    private void ascii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            buffer[size++] = (byte) text.charAt(i);
        }
    }

    private void put(char c) {
        reserve(1);
        buffer[size++] = (byte) c;
    }

    private void reserve(int more) {
        if (buffer.length - size < more) {
            buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(size, more), buffer.length * 2));
        }
    }
}
