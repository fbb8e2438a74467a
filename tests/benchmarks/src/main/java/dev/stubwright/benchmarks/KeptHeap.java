package dev.stubwright.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Collections;

/** The heap that the models of a 10 MB reply keep once its bytes are gone. */
final class KeptHeap {
    private static final int REPLY_BYTES = 10_000_000;

    private interface Reader {
        Object read(byte[] json) throws IOException;
    }

    private KeptHeap() {}

    static void compare() throws IOException {
        String one = Inputs.text("pulls-1.json");
        String item = one.substring(1, one.length() - 1);
        byte[] reply =
                ("[" + String.join(",", Collections.nCopies(REPLY_BYTES / item.length(), item)) + "]").getBytes(UTF_8);
        DataBenchmarks sides = new DataBenchmarks();
        Table.less("Heap kept by a 10 MB reply's models", "MB", kept(sides::ours, reply), kept(sides::peers, reply));
    }

    private static double kept(Reader reader, byte[] reply) throws IOException {
        // The first reading loads classes and fills caches, which stay.
        reader.read(reply);
        long before = used();
        Object models = reader.read(reply);
        try {
            return (used() - before) / 1e6;
        } finally {
            Reference.reachabilityFence(models);
        }
    }

    private static long used() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
