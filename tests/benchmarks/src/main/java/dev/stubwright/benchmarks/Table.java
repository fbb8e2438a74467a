package dev.stubwright.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints the results as Markdown, a row at a time. */
final class Table {
    private Table() {}

    static void head() {
        System.out.printf(
                "JDK %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        System.out.println("| Measure | Stubwright | Compared with | Ratio |\n|---|---|---|---|");
    }

    /** A row in which less is better. */
    static void less(String measure, String unit, double ours, double other) {
        row(measure, unit, ours, other, other / ours);
    }

    static void more(String measure, String unit, double ours, double other) {
        row(measure, unit, ours, other, ours / other);
    }

    /** A row with nothing to compare with, and the reason. */
    static void alone(String measure, String unit, double ours, String reason) {
        System.out.printf("| %s | %s %s | %s | |%n", measure, rounded(ours), unit, reason);
    }

    private static void row(String measure, String unit, double ours, double other, double ratio) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s %s | %s %s | %.2f |%n",
                measure,
                rounded(ours),
                unit,
                rounded(other),
                unit,
                ratio);
    }

    private static String rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
