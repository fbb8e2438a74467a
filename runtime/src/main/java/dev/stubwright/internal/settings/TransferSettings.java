package dev.stubwright.internal.settings;

import dev.stubwright.http.ProgressListener;
import org.jspecify.annotations.Nullable;

/** How long bytes may take to travel, how many may be kept, and who hears of their progress. */
public final class TransferSettings {
    public final long idleTimeoutNanos;
    public final long timeoutNanos;
    public final int maxResponseBytes;
    public final @Nullable ProgressListener uploadProgress;
    public final @Nullable ProgressListener downloadProgress;

    TransferSettings(SettingsBuilder from) {
        idleTimeoutNanos = from.idleTimeoutNanos == 0 ? from.timeoutNanos : from.idleTimeoutNanos;
        timeoutNanos = from.timeoutNanos;
        maxResponseBytes = from.maxResponseBytes;
        uploadProgress = from.uploadProgress;
        downloadProgress = from.downloadProgress;
    }
}
