package dev.stubwright.internal.format;

/** How a body is cut into values. */
public enum Framing {
    WHOLE(""),
    /** Each JSON line or record, or each server-sent event as a whole. */
    ITEMS("items"),
    /** The JSON in each server-sent event's data. */
    EVENT_DATA("data");

    /** As a descriptor writes it. */
    public final String spelling;

    Framing(String spelling) {
        this.spelling = spelling;
    }

    public static Framing of(String spelling) {
        if (spelling.isEmpty()) {
            return WHOLE;
        }
        return spelling.equals(EVENT_DATA.spelling) ? EVENT_DATA : ITEMS;
    }
}
