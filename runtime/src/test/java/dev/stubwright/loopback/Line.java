package dev.stubwright.loopback;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** What a server's handler speaks HTTP/1.1 over: a connection, or an HTTP/2 stream that stands in for one. */
interface Line extends Closeable {
    InputStream in() throws IOException;

    OutputStream out() throws IOException;

    /** Breaks off without the usual goodbye. */
    void reset() throws IOException;
}
