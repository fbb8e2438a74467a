package dev.stubwright.processor.java;

import java.util.HashSet;
import java.util.Set;

/** The names that generated members may not take. These sets are closed: a new name would rename users' methods. */
final class Reserved {
    static final Set<String> KEYWORDS =
            names("abstract assert boolean break byte case catch char class const continue default do double else enum"
                    + " extends false final finally float for goto if implements import instanceof int interface long"
                    + " native new null package private protected public return short static strictfp super switch"
                    + " synchronized this throw throws transient true try void volatile while _");

    static final Set<String> METHODS =
            plus(KEYWORDS, "clone equals finalize getClass hashCode notify notifyAll toString wait");

    static final Set<String> MODEL =
            plus(METHODS, "as build builder descriptor fromJson get has set toBuilder toJson toMap unset validate");

    static final Set<String> REQUEST =
            plus(METHODS, "body configure exchange exchangeAsync pages prepare send sendAsync set stream");

    static final Set<String> SERIALIZABLE_MODEL = plus(MODEL, "writeReplace");
    static final Set<String> PAGED_REQUEST = plus(REQUEST, "events items");
    static final Set<String> CLIENT = plus(METHODS, "builder call close description send toBuilder");

    static final Set<String> CONSTANTS = plus(KEYWORDS, "UNRECOGNIZED value");

    /** Fields of these names would hide a type in an expression; the rest are no type names, or no Windows files. */
    static final Set<String> TYPES = plus(
            KEYWORDS,
            "SCHEMA CATALOG Builder var record yield sealed permits key java dev"
                    + " Con CON Prn PRN Aux AUX Nul NUL Com1 COM1 Com2 COM2 Lpt1 LPT1");

    static final Set<String> UNION_MEMBERS = plus(TYPES, "Unknown");

    private Reserved() {}

    private static Set<String> names(String list) {
        return Set.of(list.split(" ", -1));
    }

    private static Set<String> plus(Set<String> base, String list) {
        Set<String> all = new HashSet<>(base);
        all.addAll(names(list));
        return Set.copyOf(all);
    }
}
