package dev.stubwright.processor.diagnostic;

import java.util.List;

/** Somewhere in a file that a finding can point at. */
public interface SourcePlace {
    /** The file's name as users should see it. */
    String file();

    /** Counted from 1; 0 for a value that was not read from text. */
    int line();

    /** Counted from 1. */
    int column();

    /** The JSON Pointer within the file; empty for its root, or where there is no tree yet. */
    String pointer();

    /** The source line with a caret under the column, as two lines; empty if there is no text. */
    List<String> excerpt();

    /** {@code file:line:column}. */
    default String location() {
        return line() == 0 ? file() : file() + ":" + line() + ":" + column();
    }
}
