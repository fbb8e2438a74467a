package dev.stubwright.processor.emit;

/** Puts a short comment or a one-statement method on one line, for which JavaPoet has no setting. */
final class Layout {
    private static final int WIDTH = 160;

    private Layout() {}

    static String compact(String source) {
        String[] lines = source.split("\n", -1);
        StringBuilder text = new StringBuilder(source.length());
        for (int i = 0; i < lines.length - 1; i++) {
            String line = lines[i];
            text.append(line);
            boolean continued = i > 0 && (lines[i - 1].endsWith(",") || lines[i - 1].endsWith("("));
            String joined = i + 2 < lines.length && !continued ? rest(line, lines[i + 1], lines[i + 2]) : "";
            if (!joined.isEmpty() && line.length() + joined.length() <= WIDTH) {
                text.append(joined);
                i += 2;
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** What follows the first of three lines if they can be one; otherwise nothing. */
    private static String rest(String first, String second, String third) {
        if (third.endsWith(" */")
                && first.strip().equals("/**")
                && third.strip().equals("*/")) {
            return second.strip().substring(1) + " */";
        }
        // A line of a comment starts with a star, and one of a text block ends in no semicolon before a lone brace.
        boolean method =
                first.endsWith(") {") && second.endsWith(";") && third.strip().equals("}");
        return method ? " " + second.strip() + " }" : "";
    }
}
