package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * How a file's bytes spell its text.
 *
 * @param markLength the length of its byte-order mark
 * @param firstNonUtf8 the index of the first byte that is not UTF-8, or -1
 */
record TextEncoding(Charset charset, int markLength, int firstNonUtf8) {
    private static final int ANY = -1;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Goes by the byte-order mark, else by the zero bytes of the first character, as YAML 1.2 does. */
    static TextEncoding detect(byte[] bytes) {
        if (starts(bytes, 0, 0, 0xFE, 0xFF) || starts(bytes, 0, 0, 0, ANY)) {
            return new TextEncoding(Charset.forName("UTF-32BE"), bytes[2] == 0 ? 0 : 4, -1);
        }
        if (starts(bytes, 0xFF, 0xFE, 0, 0) || starts(bytes, ANY, 0, 0, 0)) {
            return new TextEncoding(Charset.forName("UTF-32LE"), bytes[1] == 0 ? 0 : 4, -1);
        }
        if (starts(bytes, 0xFE, 0xFF) || starts(bytes, 0, ANY)) {
            return new TextEncoding(StandardCharsets.UTF_16BE, bytes[0] == 0 ? 0 : 2, -1);
        }
        if (starts(bytes, 0xFF, 0xFE) || starts(bytes, ANY, 0)) {
            return new TextEncoding(StandardCharsets.UTF_16LE, bytes[1] == 0 ? 0 : 2, -1);
        }
        int mark = starts(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        int malformed = firstMalformed(bytes);
        boolean utf8 = malformed < 0 || mark > 0 || hasOnlyStrays(bytes);
        return new TextEncoding(utf8 ? UTF_8 : WINDOWS, mark, malformed);
    }

    /** A Windows-1252 file spells a character of UTF-8 only by rare accident. */
    private static boolean hasOnlyStrays(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long strays = text.chars().filter(c -> c == '\uFFFD').count();
        return (text.chars().filter(c -> c > 0x7F).count() - strays) * 10 >= strays;
    }

    /** Whether this is UTF-8 with bytes in it that were pasted from a Windows-1252 text. */
    boolean hasStrays() {
        return firstNonUtf8 >= 0 && charset.equals(UTF_8);
    }

    /** The bytes as UTF-8 throughout. */
    static byte[] withoutStrays(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return text.flip().toString().getBytes(UTF_8);
    }

    private static boolean starts(byte[] bytes, int... prefix) {
        if (bytes.length < prefix.length) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (prefix[i] != ANY && prefix[i] != (bytes[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    private static int firstMalformed(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
