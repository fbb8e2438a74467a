package dev.stubwright.processor.load;

import java.time.Duration;

/** Bounds far above real use, which suit a 512 MB heap and the default stack. */
public final class Limits {
    /** Bytes in all files of one description. */
    public static final int BYTES = 100 * 1024 * 1024;

    /** Mappings, sequences and scalars in all files of one description. */
    public static final int NODES = 3_000_000;

    /** Levels of mappings and sequences. */
    public static final int DEPTH = 500;

    /** Files in one description. */
    public static final int ALL_OF_CHAIN = 200;

    public static final int FILES = 20_000;

    /** Nodes that YAML aliases, or an overlay's actions, may copy. */
    public static final int COPIED_NODES = 1_000_000;

    /** Characters in a number. */
    public static final int NUMBER_LENGTH = 1_000;

    /** Bytes of YAML without a space or a line break, and in a comment: the scanner's time is quadratic in these. */
    public static final int YAML_WORD = 2 * 1024 * 1024;

    /** The time for one remote file, redirects included. */
    public static final Duration REMOTE_TIMEOUT = Duration.ofSeconds(30);

    private Limits() {}

    /** The message for a description that has exhausted the heap. */
    public static String outOfMemory(String file) {
        return "Reading " + file + " takes more than the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; -Xmx sets a larger one.";
    }
}
