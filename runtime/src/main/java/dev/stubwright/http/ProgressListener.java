package dev.stubwright.http;

/** Hears how much of a body has been transferred. It may be called on any thread, and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress. Each attempt counts from zero.
     *
     * @param transferred the bytes so far, as they are on the wire
     * @param total the bytes in all, or -1 if that is unknown
     */
    void onProgress(long transferred, long total);
}
