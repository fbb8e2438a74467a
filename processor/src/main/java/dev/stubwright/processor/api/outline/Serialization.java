package dev.stubwright.processor.api.outline;

/**
 * How a value is written as text, with every default applied.
 *
 * @param nestedDelimiters those of a Swagger 2.0 array's inner arrays, one character each, outermost first
 */
public record Serialization(Style style, boolean explode, boolean allowReserved, String nestedDelimiters) {
    /** The standard's styles, and Swagger 2.0's {@code tsv}. In 2.0 the delimited ones may stand in any location. */
    public enum Style {
        SIMPLE("simple"),
        LABEL("label"),
        MATRIX("matrix"),
        FORM("form"),
        SPACE_DELIMITED("spaceDelimited"),
        PIPE_DELIMITED("pipeDelimited"),
        TAB_DELIMITED("tabDelimited"),
        DEEP_OBJECT("deepObject"),
        COOKIE("cookie");

        private final String spelling;

        Style(String spelling) {
            this.spelling = spelling;
        }

        /** As a description writes it. */
        public String spelling() {
            return spelling;
        }
    }
}
