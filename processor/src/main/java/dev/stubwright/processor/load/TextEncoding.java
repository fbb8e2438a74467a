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
 * @param firstNonUtf8 the index of the first byte that forced the fallback to Windows-1252, or -1
 */
record TextEncoding(Charset charset, int markLength, int firstNonUtf8) {
    private static final int ANY = -1;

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
        return new TextEncoding(malformed < 0 ? UTF_8 : Charset.forName("windows-1252"), mark, malformed);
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
