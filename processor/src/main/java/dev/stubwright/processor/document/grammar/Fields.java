package dev.stubwright.processor.document.grammar;

import dev.stubwright.processor.document.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of one object in one version, collected from declarations that each hold for a range of versions. */
final class Fields {
    private final Version version;
    private final Map<String, Slot> own = new LinkedHashMap<>();
    private final Map<String, Slot> ofOtherVersions = new HashMap<>();
    private final List<String> required = new ArrayList<>();
    private boolean inRange = true;

    Fields(Version version) {
        this.version = version;
    }

    /** What is declared next holds in these versions and those between. */
    Fields in(Version first, Version last) {
        inRange = version.atLeast(first) && last.atLeast(version);
        return this;
    }

    Fields since(Version first) {
        return in(first, Version.V3_2);
    }

    Fields only(Version one) {
        return in(one, one);
    }

    /** Declares fields, or gives declared ones another slot. */
    Fields optional(Slot slot, String... names) {
        for (String name : names) {
            (inRange ? own : ofOtherVersions).put(name, slot);
        }
        return this;
    }

    Fields required(Slot slot, String... names) {
        if (inRange) {
            required.addAll(List.of(names));
        }
        return optional(slot, names);
    }

    /** A field of another version counts too: people write them, and clients are generated from them. */
    @Nullable
    Slot slot(String name) {
        Slot slot = own.get(name);
        return slot != null ? slot : ofOtherVersions.get(name);
    }

    Set<String> names() {
        return Collections.unmodifiableSet(own.keySet());
    }

    List<String> requiredNames() {
        return required;
    }
}
