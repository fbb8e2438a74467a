package dev.stubwright.internal.settings;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** How a reply's bytes become values. */
public final class ReadSettings {
    public final boolean validateResponses;
    public final System.@Nullable Logger mismatchLog;
    public final int maxNestingDepth;
    public final int maxNumberLength;
    public final int maxItemBytes;
    public final int maxResponseBytes;

    /** Null for UTC. */
    public final @Nullable ZoneId serverZone;

    ReadSettings(SettingsBuilder from) {
        validateResponses = from.validateResponses;
        mismatchLog = from.mismatchLog;
        maxNestingDepth = from.maxNestingDepth;
        maxNumberLength = from.maxNumberLength;
        maxItemBytes = from.maxItemBytes;
        maxResponseBytes = from.maxResponseBytes;
        serverZone = from.serverZone;
    }
}
